gui_sources += files(
  'bench-page.c',
)
gui_sources += gnome.compile_resources('bench-resources', 'resources.gresource.xml', c_name: 'qc_bench_ui')
