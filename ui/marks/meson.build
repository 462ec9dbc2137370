gui_sources += files('marks-editor.c')
