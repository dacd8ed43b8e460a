# Two water fronts run through uneven rock, merge, and reach a producer.
#
# Front tracking keeps them sharp: the water cut stays near zero until they arrive.
# The map in report.html draws the front at each report time, and fronts.csv
# holds its points. Remove the key transport to see how upwinding smears it.
format: 1
title: Tracked fronts from two injectors

grid: {kind: cartesian, cells: [24, 24, 1], size: [300 m, 300 m, 10 m], top: 2000 m}
rock:
  porosity: 0.2
  permeability:
    lognormal: {median: 200 mD, sigma: 0.5, correlation: 60 m, seed: 1}
  compressibility: 5e-5 1/bar
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar, water-saturation: 0.2}

wells:
  WEST: {type: injector, cell: [5, 10], water-rate: 50 m3/day}
  SOUTH: {type: injector, cell: [10, 5], water-rate: 50 m3/day}
  PROD: {type: producer, cell: [22, 22], bhp: 180 bar}
transport: {scheme: front-tracking}
schedule:
  - {duration: 600 day, reports: 12}
output: {summary: [FWCT, FOE], vtk: true}
