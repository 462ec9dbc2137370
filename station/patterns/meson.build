station_sources += files('font.c', 'pattern.c', 'text-patterns.c', 'text-picture.c')
