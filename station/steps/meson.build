station_sources += files(
  'blind-check.c',
  'colour.c',
  'electrical.c',
  'kinds.c',
  'optical.c',
  'power-up.c',
  'reading.c',
  'readback.c',
  'step.c',
  'supplies.c',
  'touch.c',
  'visual.c',
)
