station_sources = files()
station_deps = [fixtures, db, reports]

subdir('diagnosis')

station = declare_dependency(
  link_with: static_library('station', station_sources, dependencies: station_deps),
  dependencies: station_deps,
)
