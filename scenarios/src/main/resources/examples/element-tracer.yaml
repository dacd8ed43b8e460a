# A tracer test between two wells, solved twice by finite elements.
#
#   d(R porosity c)/dt + div(u c - porosity D grad c) + decay = sources
#
# Both tracers are the same salt. "sharp" has quadratic elements and steps of second
# order. "blunt" has full upwinding and long implicit steps, which add more dispersion
# than the rock does, so that its peak at PUMP is lower and its front earlier. Compare
# the columns mean-numerical-dispersion and mean-physical-dispersion of each.
format: 1
title: A two-well tracer test by finite elements

grid: {kind: cartesian, cells: [20, 13, 1], size: [100 m, 65 m, 10 m], top: 10 m}
rock: {porosity: 0.25, permeability: 10 D, compressibility: 5e-4 1/bar}
fluid:
  water: {density: 1000 kg/m3, viscosity: 1 cP, compressibility: 4.5e-5 1/bar}
initial: {pressure: 3 bar}

boundaries:
  upland: {side: x-min, flux: 0.1 m/day}
  valley: {side: x-max, pressure: 3 bar}
wells:
  FEED: {type: injector, cell: [5, 7], water-rate: 50 m3/day, bhp: 10 bar}
  PUMP: {type: producer, cell: [16, 7], water-rate: 100 m3/day}
participants:
  - kind: tracer
    name: sharp
    injected: {FEED: 1 kg/m3}
    until: {FEED: 10 day}
    longitudinal-dispersivity: 2 m
    transverse-dispersivity: 0.4 m
    retardation: 1.2
    half-life: 400 day
    scheme: finite-element
    elements: quadratic
  - kind: tracer
    name: blunt
    injected: {FEED: 1 kg/m3}
    until: {FEED: 10 day}
    longitudinal-dispersivity: 2 m
    transverse-dispersivity: 0.4 m
    retardation: 1.2
    half-life: 400 day
    scheme: finite-element
    upwinding: full
    stepping: theta
    theta: 1
    step: 5 day
coupling: {fixed-step: 5 day}
schedule:
  - {duration: 150 day, reports: 30}
