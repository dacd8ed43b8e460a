# Bank filtration: a well 110 m from a river.
#
# Groundwater seeps in from the east and drains to the river in the west. A well
# at distance d draws river water once its rate passes about pi d h u = 140 m3/day.
# The pump starts below that and is then turned up. A tracer marks what enters at the
# boundaries; within this time only the river's share can reach the well.
format: 1
title: A well beside a river

grid: {kind: cartesian, cells: [30, 41, 1], size: [600 m, 820 m, 20 m], top: 10 m}
rock: {porosity: 0.25, permeability: 20 D, compressibility: 5e-4 1/bar}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4.5e-5 1/bar}
initial: {pressure: 3 bar}

boundaries:
  river: {side: x-min, pressure: 3 bar}
  upland: {side: x-max, flux: 0.02 m/day}
wells:
  PUMP: {type: producer, cell: [6, 21], diameter: 0.4 m, water-rate: 100 m3/day}
participants:
  - {kind: tracer, name: marker, boundary: 1 kg/m3}
schedule:
  - {duration: 180 day, reports: 6}
  - {duration: 540 day, reports: 18, wells: {PUMP: {water-rate: 800 m3/day}}}
