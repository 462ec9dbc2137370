# Powertip's inspection specification for monochrome and colour STN modules, version B01.
format: 1

sampling:
  standard: mil-std-105e
  level: II
  aql: {major: 0.40, minor: 1.5}
  clause: 3.2 Inspection specification

viewing:
  conditions: Two 20 W fluorescent lamps; eyes 30 cm from the module, about 45° from the vertical.
  clause: 3.2 Inspection specification, manner of appearance test
