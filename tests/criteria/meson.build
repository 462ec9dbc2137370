unit_tests += [
  ['approved', files('test-approved.c'), criteria],
  ['part', files('test-part.c'), criteria],
  ['plan', files('test-plan.c'), criteria],
  ['quantity', files('test-quantity.c'), criteria],
  ['range', files('test-range.c'), criteria],
  ['switching', files('test-switching.c'), criteria],
  ['tally', files('test-tally.c'), criteria],
  ['yaml', files('test-yaml.c'), criteria],
]
