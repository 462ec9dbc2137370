unit_tests += [
  ['csv', files('test-csv.c'), station],
  ['label', files('test-label.c'), station],
]
