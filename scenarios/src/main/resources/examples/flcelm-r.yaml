# A quarter five-spot by the Eulerian-Lagrangian scheme with slopes, along x and y in turn.
#
# The cells are uneven and the porosity is random. The scheme passes volumes
# through faces, so mass balances to round-off and a dye can follow the water.
format: 1
title: A five-spot along integral tubes

grid: {kind: cartesian, cells: [16, 16, 1], size: [200 m, 200 m, 10 m], growth: [1.03, 1, 1], top: 2000 m}
rock:
  porosity: {lognormal: {median: 0.2, sigma: 0.15, correlation: 50 m, seed: 3}}
  permeability: 200 mD
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
initial: {pressure: 200 bar, water-saturation: 0.2}

wells:
  INJ: {type: injector, cell: [1, 1], water-rate: 100 m3/day}
  PROD: {type: producer, cell: [16, 16], bhp: 190 bar}
schedule:
  - {duration: 400 day, reports: 16}
transport: {scheme: flcelm-r}
participants:
  - {kind: tracer, name: dye, injected: {INJ: 1 kg/m3}}
output: {summary: [FWCT]}
