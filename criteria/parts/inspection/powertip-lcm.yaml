# Powertip's inspection specification for modules, as printed in its datasheets of 2003.
format: 1

sampling:
  standard: mil-std-105e
  level: II
  aql: {major: 0.40, minor: 1.5}
  clause: 3.2 Inspection specification
  note: The datasheet names no inspection level; II is the standard's default.

viewing:
  conditions: The datasheet sets no lighting or distance, and has no zones.
  clause: 3.2 Inspection specification
