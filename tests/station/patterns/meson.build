unit_tests += [['patterns', files('test-patterns.c'), station]]
