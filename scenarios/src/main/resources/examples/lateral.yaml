# A horizontal well of 1,200 m in a thin oil column above water.
#
# The rock is so permeable that friction in the liner is as large as the drawdown.
# The heel therefore draws much more than the toe, and water reaches it first.
# The report plots both along the well. Set `friction: false` to lose the effect,
# or take the # from the nozzles to even it out.
format: 1
title: Heel-to-toe effect in a lateral

grid:
  kind: cartesian
  cells: [24, 9, 6]
  size: [1440 m, [120 m, 60 m, 30 m, 15 m, 10 m, 15 m, 30 m, 60 m, 120 m], [5 m, 5 m, 5 m, 5 m, 10 m, 20 m]]
  top: 2000 m
rock:
  porosity: 0.25
  permeability: {x: 2 D, y: 2 D, z: 200 mD}
  compressibility: 5e-5 1/bar
fluid:
  water: {density: 1020 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 820 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar, datum: 2020 m, water-contact: 2020 m}
boundaries:
  aquifer: {side: bottom, pressure: 200 bar, datum: 2020 m}

wells:
  PROD:
    type: producer
    trajectory: [[120 m, 230 m, 2002.5 m], [1320 m, 230 m, 2002.5 m]]
    liquid-rate: 2500 m3/day
    bhp: 120 bar
    segments:
      diameter: 0.11 m
      roughness: 0.1 mm
      # nozzles: [{diameter: 3 mm, spacing: 12 m}]
schedule:
  - {duration: 360 day, reports: 12}
output: {summary: [FWCT]}
