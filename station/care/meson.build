station_sources += files('calibration.c', 'care.c', 'check.c', 'hold.c', 'readings.c', 'self-test.c')
