unit_tests += [
  ['diagnosis-pins', files('test-pins.c') + display_rig, [station]],
  ['diagnosis-memory', files('test-memory.c') + display_rig, [station]],
]
