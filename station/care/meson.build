station_sources += files('calibration.c', 'care.c', 'check.c', 'readings.c', 'self-test.c')
