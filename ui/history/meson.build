gui_sources += files(
  'class-card.c',
  'day-entry.c',
  'history-page.c',
  'lot-list.c',
  'lot-row.c',
  'scorecard-dialog.c',
  'standing-row.c',
  'standing-view.c',
  'supplier-view.c',
)
gui_sources += gnome.compile_resources('history-resources', 'resources.gresource.xml', c_name: 'qc_history_ui')
