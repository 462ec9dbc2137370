station_sources += files('part-change.c', 'qualification.c', 'sample.c')
