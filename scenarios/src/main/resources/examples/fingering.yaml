# Five fingers grow into oil that is ten times as viscous as water
# (Glimm, Marchesin and McBryan 1981).
#
# The mixture behind the shock is 1.4 times as mobile as the oil, so the front is
# unstable; it would be stable below a viscosity ratio of 3. See figures.csv, and
# the fingers' tips beside their theory in the chart of finger growth.
format: 1
title: Viscous fingers

grid: {kind: cartesian, cells: [30, 30, 1], size: [100 m, 100 m, 10 m], top: 2000 m}
rock: {porosity: 0.2, permeability: 234.55 mD}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP}
  oil: {density: 900 kg/m3, viscosity: 10 cP}
curves: {kind: corey, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar}

boundaries:
  inlet: {side: y-min, pressure: 210 bar}
  outlet: {side: y-max, pressure: 200 bar}
schedule:
  - {duration: 200 day, reports: 8}
study:
  kind: fingering
  inflow: shock
  disturbance: {shape: comb, fingers: 5, length: 30 m}
