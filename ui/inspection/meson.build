gui_sources += files(
  'glass-pair.c',
  'inspection-page.c',
  'lookup.c',
  'question-panel.c',
  'serial-bar.c',
  'session.c',
  'step-list.c',
  'step-row.c',
  'verdict-panel.c',
)
gui_sources += gnome.compile_resources('inspection-resources', 'resources.gresource.xml', c_name: 'qc_inspection_ui')
