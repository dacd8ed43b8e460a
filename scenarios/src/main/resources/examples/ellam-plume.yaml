# A spill drifts east with the groundwater, and a well catches it.
#
# Two tracers start from the same box. The solvent sticks to the rock and decays;
# the salt does neither, so it reaches the well first. ELLAM carries both along
# the paths of the water, several cells in a step, and keeps them narrow.
format: 1
title: A well captures a plume

grid: {kind: cartesian, cells: [36, 17, 1], size: [360 m, 170 m, 10 m], top: 10 m}
rock:
  porosity: 0.25
  permeability: {lognormal: {median: 10 D, sigma: 0.6, correlation: 60 m, seed: 3}}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4.5e-5 1/bar}
initial: {pressure: 3 bar}

boundaries:
  west: {side: x-min, flux: 0.1 m/day}
  east: {side: x-max, pressure: 3 bar}
wells:
  PUMP: {type: producer, cell: [30, 9], diameter: 0.3 m, water-rate: 100 m3/day}
participants:
  - kind: tracer
    name: salt
    scheme: ellam
    plume: 1 kg/m3
    plume-x-min: 40 m
    plume-x-max: 100 m
    plume-y-min: 60 m
    plume-y-max: 110 m
    longitudinal-dispersivity: 3 m
    transverse-dispersivity: 0.3 m
  - kind: tracer
    name: solvent
    scheme: ellam
    plume: 1 kg/m3
    plume-x-min: 40 m
    plume-x-max: 100 m
    plume-y-min: 60 m
    plume-y-max: 110 m
    longitudinal-dispersivity: 3 m
    transverse-dispersivity: 0.3 m
    retardation: 1.8
    half-life: 1000 day
coupling: {fixed-step: 100 day}     # the flow is steady
schedule:
  - {duration: 1400 day, reports: 14}
