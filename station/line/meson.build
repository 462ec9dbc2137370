line_sources = files(
  'codes.c',
  'event.c',
  'faults.c',
  'machine.c',
  'notes.c',
  'opening.c',
  'recall.c',
  'reply.c',
  'result.c',
  'runner.c',
  'start.c',
  'unit.c',
  'watchers.c',
)
line_sources += files('log.c', 'server.c', 'settings.c', 'supervision.c')
line_deps = [station, dependency('libsystemd', include_type: 'system')]

subdir('net')
subdir('discrete')
subdir('json')

subdir('modbus')

line = declare_dependency(
  link_with: static_library('line', line_sources, c_pch: gio_pch, dependencies: line_deps),
  dependencies: line_deps,
)
