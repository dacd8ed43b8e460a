# A five-spot in rock that conducts ten times better along one diagonal.
#
# Water reaches the producers NE and SW within a year, and not the others. The
# tensor's diagonal is the same along x and y, so only its cross term says so,
# and that needs multi-point fluxes: two-point ones treat all four alike.
format: 1
title: Five-spot in rotated anisotropic rock

grid: {kind: cartesian, cells: [31, 31, 1], size: [465 m, 465 m, 10 m], top: 2000 m}
rock:
  porosity: 0.2
  permeability: {principal: [1000 mD, 100 mD, 10 mD], rotation: [0, 0, 45]}
  compressibility: 5e-5 1/bar
pressure: {flux: mpfa-o}
fluid:
  water: {density: 1000 kg/m3, viscosity: 0.5 cP, compressibility: 4e-5 1/bar}
  oil: {density: 850 kg/m3, viscosity: 3 cP, compressibility: 1e-4 1/bar}
curves: {kind: corey, connate-water: 0.2, residual-oil: 0.2, water-exponent: 2, oil-exponent: 2}
initial: {pressure: 200 bar, water-saturation: 0.2}

wells:
  INJ: {type: injector, cell: [16, 16], water-rate: 150 m3/day, bhp: 400 bar}
  NE: {type: producer, cell: [28, 28], bhp: 180 bar}
  NW: {type: producer, cell: [4, 28], bhp: 180 bar}
  SE: {type: producer, cell: [28, 4], bhp: 180 bar}
  SW: {type: producer, cell: [4, 4], bhp: 180 bar}
schedule:
  - {duration: 1800 day, reports: 30}
output: {summary: [FWCT, WWCT]}
