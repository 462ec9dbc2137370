# Built only for `meson test --benchmark`, or by name.
archive = declare_dependency(
  link_with: static_library('archive', 'archive.c', dependencies: station, build_by_default: false),
  dependencies: station,
)

benchmark('history',
  executable('benchmark-history', 'benchmark-history.c', dependencies: archive,
    build_by_default: false),
  args: [meson.current_build_dir() / 'history.db', '100000', '200000'], timeout: 900)
