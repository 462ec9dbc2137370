line_sources += files('interface.c', 'lot-choice.c', 'outputs.c')
