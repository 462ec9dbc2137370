station_sources += files('electrical.c', 'optical.c', 'power-up.c', 'readback.c', 'step.c', 'visual.c')
