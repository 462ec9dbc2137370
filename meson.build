project('lcdqc', 'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0',
  default_options: ['c_std=c11', 'warning_level=2', 'buildtype=debugoptimized'],
)

gnome = import('gnome')
cc = meson.get_compiler('c')

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DQC_VERSION="@0@"'.format(meson.project_version()),
  '-DG_LOG_DOMAIN="lcdqc"',
  '-DGLIB_VERSION_MIN_REQUIRED=GLIB_VERSION_2_74',
  '-DGLIB_VERSION_MAX_ALLOWED=GLIB_VERSION_2_74',
  cc.get_supported_arguments(
    '-Wshadow', '-Wformat=2', '-Wstrict-prototypes', '-Wmissing-prototypes', '-Wundef', '-Wvla',
    '-Wwrite-strings', '-Wpointer-arith', '-Wold-style-definition', '-Wfloat-conversion',
    '-Wlogical-op', '-Wduplicated-cond',
    # Callbacks and table rows have fixed shapes that most of them use only in part.
    '-Wno-unused-parameter', '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

root_include = include_directories('.')
gio = dependency('gio-2.0', version: '>= 2.74', include_type: 'system')
json_glib = dependency('json-glib-1.0', include_type: 'system')
libm = cc.find_library('m')
gio_pch = meson.current_source_dir() / 'packaging/pch/gio-pch.h'

subdir('criteria')
subdir('fixtures')
subdir('db')
subdir('reports')
subdir('station')

# Declared here, so that the program lands at the top of the build folder.
lcdqc = executable('lcdqc', cli_sources, c_pch: gio_pch, dependencies: line, install: true)

adwaita = dependency('libadwaita-1', version: '>= 1.2', required: get_option('gui'),
  include_type: 'system')
if adwaita.found()
  i18n = import('i18n')
  subdir('po')
  subdir('ui')
  lcdqc_gui = executable('lcdqc-gui', gui_sources, c_args: gui_args,
    c_pch: 'packaging/pch/adwaita-pch.h',
    dependencies: [station, adwaita, dependency('libcanberra')], install: true, install_tag: 'gui')
endif

subdir('packaging/service')
subdir('tests')
