# A quarter five-spot stood on edge, by random choice (Anderson and Concus 1980).
#
# Water enters at a top corner and sinks through the oil on its way to the far one.
# The front is a clean jump from one cell to the next: see the map. The price is
# that mass is not conserved: see massBalanceError in run.json.
format: 1
title: A sharp front under gravity

grid: {kind: cartesian, cells: [40, 1, 40], size: [100 m, 10 m, 100 m], top: 2000 m}
rock: {porosity: 0.2, permeability: 1000 mD}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP}
  oil: {density: 800 kg/m3, viscosity: 2 cP}
curves: {kind: corey, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar, datum: 2000 m, water-contact: 3000 m}

wells:
  INJ: {type: injector, cell: [1, 1, 1], direction: y, water-rate: 20.9 m3/day}
  PROD: {type: producer, cell: [40, 1, 40], direction: y, bhp: 205 bar}
schedule:
  - {duration: 288 day, reports: 12}
transport: {scheme: random-choice}
