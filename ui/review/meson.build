gui_sources += files(
  'answer-view.c',
  'attempts-view.c',
  'corrections.c',
  'facts-view.c',
  'lot-acts.c',
  'lot-export.c',
  'picks-view.c',
  'record-row.c',
  'review-page.c',
  'unit-record.c',
  'units-view.c',
)
gui_sources += gnome.compile_resources('review-resources', 'resources.gresource.xml', c_name: 'qc_review_ui')
