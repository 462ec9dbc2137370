gui_sources += files(
  'history-page.c',
)
gui_sources += gnome.compile_resources('history-resources', 'resources.gresource.xml', c_name: 'qc_history_ui')
