unit_tests += [['modbus', files('test-modbus.c'), line]]
