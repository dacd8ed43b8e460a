# Water enters a dry, structured soil through its fractures alone, and the
# matrix soaks it up from them (Gerke and van Genuchten 1993; Kváčová 2023).
#
# The fractures take 50 cm/day over 5 % of the surface: 0.25 cm in all. The
# matrix ends up with 95 % of it. Lower delta to 1e-4, as for coated fracture
# walls, and the water runs deeper while the matrix's share falls to 68 %.
format: 1
title: Infiltration into a column of two continua

soil:
  domain: {kind: column, depth: 40 cm, cells: 200}
  materials:
    loam:
      matrix: {theta-r: 0.10526, theta-s: 0.5, alpha: 0.005 1/cm, n: 1.5,
               ks: 1.0526 cm/day, specific-storage: 1e-7 1/cm}
      fracture: {theta-r: 0, theta-s: 0.5, alpha: 0.1 1/cm, n: 2,
                 ks: 2000 cm/day, specific-storage: 1e-7 1/cm}
      fracture-fraction: 0.05
      exchange: {half-width: 1 cm, beta: 3, gamma: 0.4, delta: 0.01}
  initial: {total-head: -1000 cm}
  boundaries:
    surface: {side: top, fracture: {flux: 50 cm/day}}
    base: {side: bottom, total-head: -1000 cm}
  observations:
    probe: {depth: 2 cm}
  duration: 0.1 day
  reports: 20
  method: finite-volume

output: {length-unit: cm}
