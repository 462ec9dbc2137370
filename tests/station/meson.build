unit_tests += [['outcome', files('test-outcome.c'), station]]
