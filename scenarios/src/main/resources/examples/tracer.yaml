# A dye follows the water of the waterflood deck, which stays as it is.
#
#   d(porosity Sw c)/dt + div(c u_w) = sources
#
# The injector adds it for the first 90 days. The slug reaches NE and SE first,
# along the channel: plot dye-concentration at the producers.
format: 1
title: A slug of dye in the waterflood

deck: WATERFLOOD.DATA
participants:
  - kind: tracer
    name: dye
    injected: {INJ: 1 kg/m3}
    until: {INJ: 90 day}
