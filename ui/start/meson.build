gui_sources += files(
  'start-page.c',
)
gui_sources += gnome.compile_resources('start-resources', 'resources.gresource.xml', c_name: 'qc_start_ui')
