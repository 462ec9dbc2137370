station_sources += files(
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
