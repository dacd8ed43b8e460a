# Clean liquid flows through a small bed of vessels, and washes a solute out of
# the tissue around them. The sizes and rates are of the order of those of
# Secomb (2016); the network is made up. It has loops, two outlets and a dead end.
format: 1
title: Washout through a network

network:
  file: network-washout.csv
  viscosity: 3 cP
  wall-permeability: 10 um/s
  matrix:
    size: [450 um, 300 um, 150 um]
    cells: [30, 20, 10]
    diffusivity: 500 um2/s
    initial: 1 kg/m3
  observations:
    upstream: [80 um, 140 um, 80 um]
    corner: [440 um, 10 um, 140 um]
  step: 1 s
  duration: 120 s
  reports: 30

output: {time-unit: s, length-unit: um}
