station_sources += files('delivery.c', 'disposition.c', 'lot-finding.c', 'pick.c')
station_sources += files('attempts.c')
