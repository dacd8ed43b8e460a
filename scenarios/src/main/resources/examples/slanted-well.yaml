# A slanted producer in rock whose bedding dips against the grid, with water drive from one side.
#
# The well is a distributed source, which holds for any direction in any tensor.
# BPR:NEAR is the true pressure 1 m from the bore, within a cell 20 m wide.
# Remove `inflow` and `kernel-radius` to compare with Peaceman's index.
format: 1
title: A slanted well in anisotropic rock

grid: {kind: cartesian, cells: [15, 11, 10], size: [300 m, 220 m, 100 m], top: 1500 m}
rock:
  porosity: 0.2
  permeability: {principal: [200 mD, 100 mD, 20 mD], rotation: [0, 15, 0]}
  compressibility: 5e-5 1/bar
pressure: {flux: mpfa-o}
fluid:
  water: {density: 1020 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 2 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 150 bar, datum: 1550 m, water-contact: 1600 m}
boundaries:
  aquifer: {side: x-min, pressure: 150 bar, datum: 1550 m}

wells:
  PROD:
    type: producer
    trajectory: [[150 m, 75 m, 1520 m], [240 m, 145 m, 1570 m]]
    bhp: 135 bar
    inflow: distributed-source
    kernel-radius: 25 m
observations:
  NEAR: {at: [194.4 m, 110.8 m, 1545 m]}
schedule:
  - {duration: 720 day, reports: 12}
output: {summary: [FWCT]}
