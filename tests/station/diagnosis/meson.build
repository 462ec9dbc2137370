unit_tests += [
  ['diagnosis-pins', files('test-pins.c') + display_rig, [station]],
  ['diagnosis-graphic-pins', files('test-graphic-pins.c') + display_rig, [station]],
  ['diagnosis-graphic-readback', files('test-graphic-readback.c') + display_rig, [station]],
  ['diagnosis-memory', files('test-memory.c') + display_rig, [station]],
]
