gui_sources += files(
  'review-page.c',
)
gui_sources += gnome.compile_resources('review-resources', 'resources.gresource.xml', c_name: 'qc_review_ui')
