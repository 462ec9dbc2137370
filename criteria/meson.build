criteria_sources = files(
  'approved.c',
  'error.c',
  'file.c',
  'names.c',
  'part.c',
  'part/bus.c',
  'part/conditions.c',
  'part/entry.c',
  'part/glass.c',
  'part/inspection.c',
  'part/limits.c',
  'part/shipped.c',
  'part/steps.c',
  'part/timings.c',
  'quantity.c',
  'range.c',
  'sampling/limit-numbers.c',
  'sampling/plan.c',
  'sampling/single.c',
  'sampling/switching-outlook.c',
  'sampling/switching.c',
  'sampling/tally.c',
  'verdict.c',
  'yaml-parse.c',
  'yaml.c',
)
criteria_sources += gnome.compile_resources('parts-resource', 'parts/parts.gresource.xml',
  source_dir: 'parts', c_name: 'qc_parts')
criteria_deps = [gio, libm, dependency('yaml-0.1')]

criteria = declare_dependency(
  link_with: static_library('criteria', criteria_sources,
    include_directories: root_include, dependencies: criteria_deps,
    # Else <yaml.h> would find criteria/yaml.h before libyaml's.
    implicit_include_directories: false),
  include_directories: root_include,
  dependencies: criteria_deps,
)
