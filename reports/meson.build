reports_sources = files(
  'certificate.c',
  'certificate/evidence.c',
  'certificate/plan.c',
  'certificate/rows.c',
  'defects.c',
  'export.c',
  'line-chart.c',
  'mark-map.c',
  'pdf/document.c',
  'pdf/flow.c',
  'pdf/masthead.c',
  'pdf/picture.c',
  'pdf/table.c',
  'pdf/type.c',
  'photo.c',
  'report.c',
  'series.c',
  'staged-file.c',
  'xlsx/book.c',
  'xlsx/chart.c',
  'xlsx/defects.c',
  'xlsx/evidence.c',
  'xlsx/package.c',
  'xlsx/sheet.c',
  'xlsx/summary.c',
  'xlsx/tables.c',
  'xlsx/workbook.c',
  'yield.c',
)
reports_deps = [
  db,
  dependency('pangocairo', include_type: 'system'),
  dependency('cairo'),
  dependency('gdk-pixbuf-2.0', include_type: 'system'),
  dependency('xlsxwriter', include_type: 'system'),
  dependency('minizip', include_type: 'system'),
]

subdir('data')

reports = declare_dependency(
  link_with: static_library('reports', reports_sources, c_pch: gio_pch, dependencies: reports_deps),
  dependencies: reports_deps,
)
