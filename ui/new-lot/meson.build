gui_sources += files(
  'new-lot-page.c',
)
gui_sources += gnome.compile_resources('new-lot-resources', 'resources.gresource.xml', c_name: 'qc_new_lot_ui')
