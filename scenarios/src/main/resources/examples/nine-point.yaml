# Water meets oil that is 100 times as viscous, inside a ring of eight wells.
#
# All lie 120 m from the injector and draw alike, so water should reach them
# together, and with nine points it does. Change the scheme to upwind: it then
# runs along the grid's axes, and reaches N, E, S and W long before the others.
format: 1
title: A viscous flood with nine points

grid: {kind: cartesian, cells: [45, 45, 1], size: [318 m, 318 m, 5 m], top: 1000 m}
rock: {porosity: 0.25, permeability: 2 D}
transport: {scheme: nine-point}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
  oil: {density: 950 kg/m3, viscosity: 100 cP, compressibility: 6e-5 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
initial: {pressure: 100 bar, water-saturation: 0.2}

wells:
  INJ: {type: injector, cell: [23, 23], water-rate: 40 m3/day, bhp: 300 bar}
  N: {type: producer, cell: [23, 40], liquid-rate: 5 m3/day, bhp: 10 bar}
  E: {type: producer, cell: [40, 23], liquid-rate: 5 m3/day, bhp: 10 bar}
  S: {type: producer, cell: [23, 6], liquid-rate: 5 m3/day, bhp: 10 bar}
  W: {type: producer, cell: [6, 23], liquid-rate: 5 m3/day, bhp: 10 bar}
  NE: {type: producer, cell: [35, 35], liquid-rate: 5 m3/day, bhp: 10 bar}
  SE: {type: producer, cell: [35, 11], liquid-rate: 5 m3/day, bhp: 10 bar}
  SW: {type: producer, cell: [11, 11], liquid-rate: 5 m3/day, bhp: 10 bar}
  NW: {type: producer, cell: [11, 35], liquid-rate: 5 m3/day, bhp: 10 bar}
schedule:
  - {duration: 300 day, reports: 30}
output: {summary: [FWCT, WWCT]}
