gui_sources += gnome.compile_resources('data-resources', 'resources.gresource.xml', c_name: 'qc_data_ui')

install_data('org.lcdqc.Station.svg',
  install_dir: get_option('datadir') / 'icons/hicolor/scalable/apps', install_tag: 'gui')

# [file, how its translations are merged, folder]
foreach row : [
  ['org.lcdqc.Station.desktop', 'desktop', 'applications'],
  ['org.lcdqc.Station.metainfo.xml', 'xml', 'metainfo'],
]
  i18n.merge_file(input: row[0] + '.in', output: row[0], type: row[1],
    po_dir: meson.project_source_root() / 'po',
    install: true, install_dir: get_option('datadir') / row[2], install_tag: 'gui')
endforeach
