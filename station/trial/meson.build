station_sources += files('assessment.c', 'trial.c')
