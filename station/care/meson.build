station_sources += files('care.c', 'check.c', 'readings.c', 'self-test.c')
