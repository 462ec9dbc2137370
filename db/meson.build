db_sources = files(
  'approvals.c', 'db.c', 'definitions.c', 'evidence.c', 'locks.c', 'lot-search.c', 'lots.c', 'progress.c',
  'plans.c',
  'people.c',
  'qualifications.c',
  'query.c', 'recovery.c', 'runs.c', 'schema.c', 'setups.c', 'sql.c', 'transaction.c', 'verify.c',
)
db_sources += files('deliveries.c', 'dispositions.c', 'lot-findings.c')
db_sources += files('trials.c')
db_sources += files('findings.c')
db_sources += files('attempts.c', 'trace.c')
db_sources += files('history.c')
db_sources += files('audit.c', 'trail.c', 'trail-action.c', 'trail-check.c', 'trail-hash.c')
db_sources += gnome.compile_resources('sql-resources', 'sql.gresource.xml', c_name: 'qc_sql')
db_deps = [criteria, dependency('sqlite3', version: '>= 3.38')]

db = declare_dependency(
  link_with: static_library('db', db_sources, dependencies: db_deps),
  dependencies: db_deps,
)
