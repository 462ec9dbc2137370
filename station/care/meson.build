station_sources += files()
