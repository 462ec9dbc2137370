unit_tests += [['spelling', files('test-spelling.c'), reports]]
unit_tests += [['report-export', files('test-export.c'), [reports, db_scratch]]]
unit_tests += [['mark-map', files('test-mark-map.c'), reports]]
unit_tests += [['sheet', files('test-sheet.c'), reports]]
