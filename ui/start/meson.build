gui_sources += files(
  'bench-card.c',
  'open-lot-row.c',
  'operator-dialog.c',
  'start-page.c',
)
gui_sources += gnome.compile_resources('start-resources', 'resources.gresource.xml', c_name: 'qc_start_ui')
