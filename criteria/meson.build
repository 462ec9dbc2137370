criteria_sources = files(
  'error.c', 'names.c', 'quantity.c', 'range.c', 'verdict.c', 'yaml.c', 'yaml-parse.c',
)
criteria_deps = [gio, libm, dependency('yaml-0.1')]

criteria = declare_dependency(
  link_with: static_library('criteria', criteria_sources,
    include_directories: root_include, dependencies: criteria_deps,
    # Else <yaml.h> would find criteria/yaml.h before libyaml's.
    implicit_include_directories: false),
  include_directories: root_include,
  dependencies: criteria_deps,
)
