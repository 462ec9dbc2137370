station_sources += files('diagnosis.c', 'explain.c', 'findings.c', 'levels.c', 'march.c')
