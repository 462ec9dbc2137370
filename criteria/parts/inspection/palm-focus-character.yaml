# Section 11, "Quality specifications", which the character module datasheets of Palm Technology
# and Focus LCDs have in common.
format: 1

sampling:
  standard: gb-2828-87
  level: II
  aql: {major: 0.65, minor: 1.0}
  clause: 11.2 Specification of quality assurance

viewing:
  conditions: >
    Two 20 W fluorescent lamps at least 100 cm from the module; eyes at least 25 cm from it, 35°
    from the vertical. Zone A is the active display area; zone B lies outside the viewing area.
  clause: 11.1 Standard of the product appearance test
