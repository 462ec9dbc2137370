unit_tests += [['line-net', files('test-net.c'), line]]
