# One quarter five-spot, moved by each transport scheme in turn.
#
# Open report.html: the maps and the profiles between the wells show how far each
# scheme smears the front, and the table what that does to the breakthrough.
# Random choice conserves mass only on average, which sets the run's mass error.
format: 1
title: Transport schemes on a quarter five-spot

grid: {kind: cartesian, cells: [14, 14, 1], size: [200 m, 200 m, 10 m], top: 2000 m}
rock: {porosity: 0.2, permeability: 200 mD}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-6 1/bar}
  oil: {density: 850 kg/m3, viscosity: 2 cP, compressibility: 1e-6 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
initial: {pressure: 200 bar, water-saturation: 0.2}

wells:
  INJ: {type: injector, cell: [1, 1], water-rate: 100 m3/day}
  PROD: {type: producer, cell: [14, 14], bhp: 190 bar}
schedule:
  - {duration: 300 day, reports: 20}
study:
  kind: compare
  schemes:
    - upwind
    - {scheme: upwind, steps: explicit}
    - nine-point
    - second-order
    - random-choice
    - front-tracking
    - flcelm
    - flcelm-r
