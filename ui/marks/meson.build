gui_sources += files(
  'figure-field.c',
  'kind-chooser.c',
  'map-view.c',
  'mark-form.c',
  'mark-list.c',
  'mark-summary.c',
  'marks-editor.c',
  'photo-strip.c',
  'ruling-view.c',
)
gui_sources += gnome.compile_resources('marks-resources', 'resources.gresource.xml', c_name: 'qc_marks_ui')
