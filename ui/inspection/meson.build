gui_sources += files(
  'inspection-page.c',
)
gui_sources += gnome.compile_resources('inspection-resources', 'resources.gresource.xml', c_name: 'qc_inspection_ui')
