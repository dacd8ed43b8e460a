# A waterflood in layered rock, by the limited second-order scheme.
#
# The water sinks, and runs ahead in the permeable layers. Remove the line
# 'transport' and run it again: upwinding smears the front, so FWCT rises earlier
# and more gently.
format: 1
title: A sharp front in layered rock

grid: {kind: cartesian, cells: [40, 1, 8], size: [400 m, 50 m, 16 m], top: 2000 m}
rock:
  porosity: 0.2
  permeability: {layers: [300 mD, 300 mD, 150 mD, 150 mD, 400 mD, 400 mD, 200 mD, 200 mD]}
  vertical-ratio: 0.1
fluid:
  water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2}
initial: {pressure: 200 bar, datum: 2000 m, water-contact: 2100 m}

transport: {scheme: second-order}

wells:
  INJ: {type: injector, cell: [1, 1], water-rate: 100 m3/day}
  PROD: {type: producer, cell: [40, 1], bhp: 195 bar}
schedule:
  - {duration: 400 day, reports: 40}
output: {summary: [FWCT, FOE]}
