gui_sources += files(
  'class-plan-card.c',
  'form-field.c',
  'form-view.c',
  'lot-acts.c',
  'new-lot-page.c',
  'plan-view.c',
  'risk-chart.c',
)
gui_sources += gnome.compile_resources('new-lot-resources', 'resources.gresource.xml', c_name: 'qc_new_lot_ui')
