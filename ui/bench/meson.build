gui_sources += files(
  'bench-page.c',
  'calibration.c',
  'check.c',
  'list.c',
  'pattern.c',
  'question.c',
  'readings.c',
  'sample.c',
  'scanner.c',
)
gui_sources += gnome.compile_resources('bench-resources', 'resources.gresource.xml', c_name: 'qc_bench_ui')
