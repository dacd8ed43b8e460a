# Water stands 5 cm deep in a ring on a fractured soil, and spreads down and
# outward, far faster in the fractures than in the matrix (Kváčová 2023).
#
# The media and heads are the thesis's, whose geometry is only drawn. Here the
# ring has a radius of 25 cm and rests on a sealed cylinder of soil, 1 m deep
# and 1 m in radius. The size of the matrix blocks is our choice too. With these
# small values of alpha the soil is nearly saturated from the start, so the
# heads change within seconds, and the water contents hardly do.
format: 1
title: Single-ring infiltration

soil:
  domain: {kind: axisymmetric, radius: 1 m, depth: 1 m, cells: [24, 24], grading: 4}
  materials:
    loam:
      matrix: {theta-r: 0.10526, theta-s: 0.5, alpha: 0.005 1/m, n: 1.5,
               ks: 2e-5 m/s, specific-storage: 1e-3 1/m}
      fracture: {theta-r: 0, theta-s: 0.5, alpha: 0.1 1/m, n: 2,
                 ks: 0.048 m/s, specific-storage: 1e-3 1/m}
      fracture-fraction: 0.05
      exchange: {half-width: 10 cm, delta: 1e-4}
  initial: {total-head: -3 m}
  boundaries:
    ring: {side: top, x: [0 m, 25 cm], head: 5 cm}
  observations:
    below: {x: 0 m, depth: 30 cm}
    beside: {x: 60 cm, depth: 10 cm}
  duration: 2 s
  reports: 20
  method: finite-volume

output: {time-unit: s}
