unit_tests += [['report-export', files('test-export.c'), [reports, db_scratch]]]
