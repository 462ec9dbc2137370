unit_tests += [['line-machine', files('test-machine.c'), [line, db_scratch]]]
