# Water displaces oil along a line (Buckley and Leverett 1942).
#
#   porosity dS/dt + u df(S)/dx = 0,   f = (krw/mu_w) / (krw/mu_w + kro/mu_o)
#
# The S-shaped f makes a front with S = 0.445 behind it. The pores hold 10,000 m3,
# and water breaks through after 0.35 of that, on day 35. See FWCT and the map.
format: 1
title: Buckley-Leverett displacement

grid: {kind: cartesian, cells: [250, 1, 1], size: [500 m, 10 m, 10 m], top: 2000 m}
rock: {porosity: 0.2, permeability: 2000 mD}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 1e-6 1/bar}
  oil: {density: 800 kg/m3, viscosity: 5 cP, compressibility: 1e-6 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar, water-saturation: 0.2}

wells:
  INJ: {type: injector, cell: [1, 1], water-rate: 100 m3/day}
  PROD: {type: producer, cell: [250, 1], bhp: 200 bar}
schedule:
  - {duration: 100 day, reports: 40}
output: {summary: [FWCT, FOE]}
