line_sources = files(
  'codes.c',
  'event.c',
)
line_deps = [station]

subdir('modbus')

line = declare_dependency(
  link_with: static_library('line', line_sources, c_pch: gio_pch, dependencies: line_deps),
  dependencies: line_deps,
)
