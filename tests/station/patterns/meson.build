unit_tests += [
  ['glass-drawing', files('test-glass-drawing.c'), station],
  ['patterns', files('test-patterns.c'), station],
]
