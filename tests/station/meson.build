unit_tests += [['outcome', files('test-outcome.c'), station]]
unit_tests += [['json-request', files('test-json-request.c'), line]]
unit_tests += [['blind-check', files('test-blind-check.c'), station]]
unit_tests += [['mark-entry', files('test-mark-entry.c'), station]]
