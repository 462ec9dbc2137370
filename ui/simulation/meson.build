gui_sources += files('fault-dialog.c', 'sim-banner.c')
gui_sources += gnome.compile_resources('simulation-resources', 'resources.gresource.xml', c_name: 'qc_simulation_ui')
