station_sources += files('qualification.c', 'sample.c')
