# The waterflood of Mancuso, Pereira and de Souza (2007), by their first-order scheme.
#
#   dS/dt + v df(S)/dx = 0
#
# No water crosses a curve dx/dt = v f(S) / S, so the scheme traces such curves
# and needs no Riemann solver. After 300 days the exact front stands at 101.6 m,
# with S = 0.326 behind it. Choose flcelm-r for a sharper one.
format: 1
title: A line flood along integral tubes

grid: {kind: cartesian, cells: [256, 1, 1], size: [128 m, 1 m, 1 m]}
rock: {porosity: 0.25, permeability: 1000 mD}
fluid:
  water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 1e-6 1/bar}
  oil: {density: 850 kg/m3, viscosity: 10 cP, compressibility: 1e-6 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.15, water-end-point: 0.66016, oil-end-point: 0.58478}
initial: {pressure: 100 bar, water-saturation: 0.21}

boundaries:
  inlet: {side: x-min, flux: 0.017523 m/day}
  outlet: {side: x-max, pressure: 100 bar}
schedule:
  - {duration: 300 day, reports: 10}
transport: {scheme: flcelm}
