criteria_sources = files('error.c', 'names.c', 'range.c', 'verdict.c')
criteria_deps = [gio, libm, dependency('yaml-0.1')]

criteria = declare_dependency(
  link_with: static_library('criteria', criteria_sources,
    include_directories: root_include, dependencies: criteria_deps),
  include_directories: root_include,
  dependencies: criteria_deps,
)
