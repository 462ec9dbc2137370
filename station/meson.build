station_sources = files(
  'admission.c',
  'answer.c',
  'attempt.c',
  'authority.c',
  'backup.c',
  'bench-fit.c',
  'desk.c',
  'engine.c',
  'field.c',
  'history.c',
  'json/attempt-json.c',
  'json/evidence-json.c',
  'json/life-json.c',
  'json/lot-json.c',
  'json/plan-json.c',
  'json/run-json.c',
  'json/scorecard-json.c',
  'json/severity-json.c',
  'json/trace-json.c',
  'json/trial-json.c',
  'judgement.c',
  'lot.c',
  'mark-entry.c',
  'operators.c',
  'outcome.c',
  'recorded-marks.c',
  'scorecard.c',
  'sequence.c',
  'severity-change.c',
  'severity.c',
  'sim-inspector.c',
  'station.c',
  'suppliers.c',
  'waivers.c',
)

# Built apart, because minizip's include folder has a crypt.h of its own.
pin_deps = [criteria, dependency('libxcrypt')]
pin = declare_dependency(
  link_with: static_library('pin', 'pin.c', dependencies: pin_deps),
  dependencies: pin_deps,
)
station_deps = [fixtures, db, reports, json_glib, pin]

subdir('care')
subdir('approval')
subdir('diagnosis')
subdir('input')
subdir('life')
subdir('patterns')
subdir('steps')
subdir('trial')

station = declare_dependency(
  link_with: static_library('station', station_sources, c_pch: gio_pch, dependencies: station_deps),
  dependencies: station_deps,
)

subdir('line')
subdir('cli')
