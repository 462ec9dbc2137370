if adwaita.found()
  unit_tests += [['wedge', files('test-wedge.c') + wedge_sources, [station, adwaita]]]
endif
unit_tests += [['tones', files('test-tones.c', '../../ui/widgets/tones.c'), station]]
