gui_sources += files(
  'badge.c',
  'class-count.c',
  'glass-view.c',
  'limit-scale.c',
  'lot-strip.c',
  'reading-gauge.c',
  'sounds.c',
  'stacks.c',
  'terms.c',
  'tones.c',
)
gui_sources += gnome.compile_resources('widgets-resources', 'resources.gresource.xml', c_name: 'qc_widgets_ui')
