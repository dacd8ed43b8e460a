# A well pumps a confined aquifer for a day, and then rests (Theis 1935).
#
#   drawdown = q mu / (4 pi k h) E1(porosity mu c r^2 / (4 k t))
#
# Against ln t the drawdown becomes a straight line, in the well and at the
# piezometer alike. Its slope, q mu / (4 pi k h) = 0.093 bar, gives k h.
format: 1
title: Pumping test with recovery

grid: {kind: radial, rings: 60, inner-radius: 0.1 m, outer-radius: 10 km, thickness: 20 m, top: 90 m}
rock: {porosity: 0.25, permeability: 2.5 D, compressibility: 5e-4 1/bar}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4.5e-5 1/bar}
initial: {pressure: 10 bar}

wells:
  PUMP: {type: producer, cell: [1, 1], diameter: 0.2 m, water-rate: 500 m3/day}
observations:
  piezometer: {at: [30 m, 0 m, 100 m]}
schedule:
  # Each span between reports is 1.3 times the last, for even spacing in ln t.
  - {duration: 1 day, reports: 25, growth: 1.3}
  - {duration: 1 day, reports: 25, growth: 1.3, wells: {PUMP: {status: shut}}}
