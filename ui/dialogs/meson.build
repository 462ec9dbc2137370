gui_sources += files(
  'act-dialog.c',
  'severity-dialog.c',
  'supplier-dialog.c',
)
gui_sources += gnome.compile_resources('dialogs-resources', 'resources.gresource.xml', c_name: 'qc_dialogs_ui')
