db_sources = files(
  'approvals.c',
  'attempts.c',
  'audit.c',
  'copy.c',
  'corrections.c',
  'criteria-changes.c',
  'db.c',
  'definitions.c',
  'deliveries.c',
  'dispositions.c',
  'evidence.c',
  'files.c',
  'findings.c',
  'folder.c',
  'history-entries.c',
  'history.c',
  'letterhead.c',
  'line-runs.c',
  'locks.c',
  'log.c',
  'lot-findings.c',
  'lot-names.c',
  'lot-search.c',
  'lots.c',
  'people.c',
  'plans.c',
  'progress.c',
  'qualifications.c',
  'query.c',
  'readings.c',
  'recovery.c',
  'run-reading.c',
  'runs.c',
  'schema.c',
  'setups.c',
  'sql.c',
  'suppliers.c',
  'trace.c',
  'trail-action.c',
  'trail-check.c',
  'trail-hash.c',
  'trail.c',
  'transaction.c',
  'trials.c',
  'verify.c',
)
db_sources += gnome.compile_resources('sql-resources', 'sql.gresource.xml', c_name: 'qc_sql')
sqlite = dependency('sqlite3', version: '>= 3.38')
static_sqlite = cc.find_library('sqlite3', static: true, required: get_option('static_sqlite'))
# A distribution's archive may want libraries that it does not name, or not suit a PIE.
if static_sqlite.found() and cc.has_function('sqlite3_open_v2', dependencies: [static_sqlite, libm])
  sqlite = declare_dependency(
    dependencies: [sqlite.partial_dependency(compile_args: true), static_sqlite, libm])
endif
db_deps = [criteria, sqlite]

db = declare_dependency(
  link_with: static_library('db', db_sources, c_pch: gio_pch, dependencies: db_deps),
  dependencies: db_deps,
)
