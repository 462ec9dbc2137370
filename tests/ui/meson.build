if adwaita.found()
  unit_tests += [['wedge', files('test-wedge.c') + wedge_sources, [station, adwaita]]]
endif
