station_sources += files(
  'colour-patterns.c',
  'dot-patterns.c',
  'dots-to-count.c',
  'font.c',
  'glass-drawing.c',
  'icon-drawing.c',
  'pattern.c',
  'shapes.c',
  'text-patterns.c',
  'text-picture.c',
)
station_deps += dependency('cairo')
