# One well with two laterals, each behind a valve.
#
# The east one lies in the path of the injected water. Once that has arrived, its
# valve is nearly closed, and the same liquid rate brings more oil from the west.
# Measured depths count from the wellhead, far above the grid.
format: 1
title: A multilateral with valves

grid: {kind: cartesian, cells: [21, 15, 3], size: [1050 m, 750 m, 18 m], top: 1500 m}
rock:
  porosity: 0.2
  permeability: {x: 300 mD, y: 300 mD, z: 30 mD}
  compressibility: 5e-5 1/bar
fluid:
  water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 150 bar, datum: 1500 m, water-contact: 1600 m}

wells:
  INJ: {type: injector, cell: [21, 12], water-rate: 800 m3/day, bhp: 300 bar}
  PROD:
    type: producer
    trajectory: [[525 m, 75 m, 0 m], [525 m, 75 m, 1480 m]]
    perforations: []
    branches:
      west: {from: 1480 m, trajectory: [[475 m, 135 m, 1503 m], [175 m, 495 m, 1504 m]], perforations: [[1570 m, 2020 m]]}
      east: {from: 1450 m, trajectory: [[575 m, 135 m, 1503 m], [875 m, 495 m, 1504 m]], perforations: [[1550 m, 2000 m]]}
    reference-depth: 1400 m
    liquid-rate: 800 m3/day
    bhp: 60 bar
    segments:
      diameter: 0.1 m
      valves:
        WEST: {branch: west, at: 1500 m, diameter: 40 mm}
        EAST: {branch: east, at: 1500 m, diameter: 40 mm}
schedule:
  - {duration: 360 day, reports: 6}
  - {duration: 360 day, reports: 6, wells: {PROD: {valves: {EAST: 0.01}}}}
output: {summary: [FWCT]}
