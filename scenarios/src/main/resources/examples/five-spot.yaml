# A quarter of a five-spot pattern in random rock.
#
# ln k is a Gaussian field, so the water runs ahead along the permeable streaks
# and leaves oil behind. Change the seed for another field, or sigma for rougher
# rock. The folder vtk/ among the results opens in ParaView.
format: 1
title: Quarter five-spot in lognormal rock

grid: {kind: cartesian, cells: [40, 40, 1], size: [400 m, 400 m, 10 m], top: 2000 m}
rock:
  porosity: 0.2
  permeability:
    lognormal: {median: 200 mD, sigma: 1, correlation: 60 m, seed: 1}
  compressibility: 5e-5 1/bar
fluid:
  water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar, water-saturation: 0.2}

wells:
  INJ: {type: injector, cell: [1, 1], water-rate: 100 m3/day, bhp: 400 bar}
  PROD: {type: producer, cell: [40, 40], bhp: 150 bar}
schedule:
  - {duration: 1800 day, reports: 30}
output: {summary: [FWCT, FOE], vtk: true}
