station_sources += files('delivery.c', 'disposition.c', 'lot-finding.c', 'form.c', 'pick.c', 'preview.c')
station_sources += files('attempts.c', 'correction.c', 'notices.c', 'unit-correction.c')
