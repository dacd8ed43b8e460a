# Three wells interfere in a sand 30 m thick, on cells 50 m wide.
#
# A long, narrow lateral loses pressure to friction, and draws most at its heel. A slanted
# injector supports it, and a vertical well that is open in the upper half competes with it.
# The mesh resolves none of them, yet the pressure is true right up to their walls.
format: 1
title: Three wells that interfere

singularity-removal:
  size: [1200 m, 800 m, 30 m]
  top: 2000 m
  cells: [24, 16, 3]
  permeability: 800 mD
  viscosity: 1 cP
  sides: {x-min: 200 bar, x-max: 200 bar}   # the others are sealed
  wells:
    LATERAL:
      heel: [300 m, 300 m, 2012 m]
      toe: [900 m, 340 m, 2012 m]
      diameter: 0.11 m
      roughness: 0.1 mm
      pressure: 190 bar
    INJECTOR:
      heel: [560 m, 600 m, 2000 m]
      toe: [640 m, 630 m, 2030 m]
      diameter: 0.2 m
      injection: 1500 m3/day
    VERTICAL:
      heel: [820 m, 480 m, 2000 m]
      toe: [820 m, 480 m, 2015 m]
      diameter: 0.2 m
      skin: 3
      production: 400 m3/day
  observations:
    WALL: [820.5 m, 480 m, 2008 m]     # half a metre from the vertical well's axis
    BELOW: [820 m, 480 m, 2020 m]
    BETWEEN: [600 m, 460 m, 2015 m]
