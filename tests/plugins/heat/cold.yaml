# The bundled waterflood, with cold sea water in a hot reservoir.
format: 1
deck: WATERFLOOD.DATA
participants:
  - {kind: heat, name: heat, initial: 90 degC, injected: {INJ: 15 degC}}
