station_sources += files('delivery.c')
