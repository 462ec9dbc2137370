# The inspection criterion in Palm Technology's datasheets for colour TFT modules.
format: 1

sampling:
  standard: mil-std-105d
  level: II
  aql: {major: 0.65, minor: 1.5}
  clause: Inspection criterion 1 Sample plan

viewing:
  conditions: >
    A lamp of 20 to 40 W; bare eyes about 30 cm from the module, within 45° of the vertical. Zone A
    is the active area, zone B the rest of the viewing area, and zone C lies outside it.
  clause: Inspection criterion 2 Inspection condition; 3 Inspection zones
