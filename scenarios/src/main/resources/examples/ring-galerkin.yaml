# The example ring-infiltration, solved by space-time discontinuous Galerkin
# with the degrees and step control of Kváčová (2023).
#
# The mesh starts as 32 triangles. It is refined at the ring's edge, where the
# head's gradient is unbounded, and wherever else quadratics fall short. The
# report's map "Refinement level" shows where.
format: 1
title: Single-ring infiltration on an adaptive mesh

soil:
  domain: {kind: axisymmetric, radius: 1 m, depth: 1 m, cells: [4, 4]}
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
  reports: 10
  method: galerkin
  galerkin:
    space-degree: 2
    time-degree: 1
    algebraic-ratio: 0.1
    time-ratio: 0.2
    adapt: {tolerance: 5 cm, levels: 3}

output: {time-unit: s}
