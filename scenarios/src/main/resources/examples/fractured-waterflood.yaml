# A quarter five-spot in fractured rock.
#
# The fractures hold a twentieth of the pores and carry all the flow. Water would
# race through them, but the water-wet blocks soak it up and give back oil. Make
# the blocks 20 m wide, and the water breaks through months sooner. report.html maps
# the fractures, the matrix and the transfer between them.
format: 1
title: Waterflood in fractured rock

grid: {kind: cartesian, cells: [20, 20, 2], size: [400 m, 400 m, 20 m], top: 2000 m}
rock: {porosity: 0.19, permeability: 1 mD, compressibility: 5e-5 1/bar}
fractures:
  porosity: 0.01
  permeability:
    lognormal: {median: 300 mD, sigma: 0.8, correlation: 80 m, seed: 1}
  compressibility: 1e-4 1/bar
  shape-factor: lim-aziz
  block-size: {x: 3 m, y: 3 m, z: 5 m}
  gravity-drainage: true
fluid:
  water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
curves:
  kind: table
  water-saturation: [0.2, 0.3, 0.4, 0.5, 0.6, 0.75]
  krw: [0, 0.01, 0.04, 0.09, 0.16, 0.3]
  kro: [1, 0.65, 0.38, 0.19, 0.06, 0]
  capillary-pressure: [1 bar, 0.5 bar, 0.25 bar, 0.1 bar, 0 bar, -0.4 bar]
initial: {pressure: 200 bar, datum: 2000 m, water-contact: 2200 m}

wells:
  INJ: {type: injector, cell: [1, 1], water-rate: 150 m3/day, bhp: 400 bar}
  PROD: {type: producer, cell: [20, 20], bhp: 180 bar}
schedule:
  - {duration: 1500 day, reports: 25}
output: {summary: [FWCT, FOE], vtk: true}
