wedge_sources = files('wedge.c')
gui_sources += wedge_sources + files('scanner.c')
