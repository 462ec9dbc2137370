unit_tests += [
  ['approved', files('test-approved.c'), criteria],
  ['defect-builds', files('test-defect-builds.c'), criteria],
  ['defect-files', files('test-defect-files.c'), criteria],
  ['defect-grade', files('test-defect-grade.c'), criteria],
  ['defect-marks', files('test-defect-marks.c'), criteria],
  ['part', files('test-part.c'), criteria],
  ['plan', files('test-plan.c'), criteria],
  ['quantity', files('test-quantity.c'), criteria],
  ['range', files('test-range.c'), criteria],
  ['switching', files('test-switching.c'), criteria],
  ['tally', files('test-tally.c'), criteria],
  ['yaml', files('test-yaml.c'), criteria],
]
