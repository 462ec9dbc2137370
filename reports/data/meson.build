reports_sources += files(
  'csv-report.c',
  'emitter.c',
  'json-attempt.c',
  'json-lot.c',
  'json-report.c',
  'json-sample.c',
  'openhtf-record.c',
  'openhtf-units.c',
  'openhtf.c',
  'sink.c',
  'spelling.c',
)
reports_deps += cc.find_library('csv', has_headers: 'csv.h')

install_data('lot-report.schema.json', install_dir: get_option('datadir') / 'lcdqc',
  install_tag: 'runtime')
