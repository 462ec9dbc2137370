gui_sources = files(
  'application.c',
  'keys.c',
  'main-menu.c',
  'main.c',
  'page.c',
  'settings.c',
  'window.c',
)
gui_sources += gnome.compile_resources('window-resources', 'resources.gresource.xml', c_name: 'qc_ui')
gui_args = [
  '-DGETTEXT_PACKAGE="lcdqc"',
  '-DLOCALEDIR="@0@"'.format(get_option('prefix') / get_option('localedir')),
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DGDK_VERSION_MAX_ALLOWED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
  '-DADW_VERSION_MAX_ALLOWED=ADW_VERSION_1_2',
]

subdir('bench')
subdir('data')
subdir('dialogs')
subdir('history')
subdir('inspection')
subdir('marks')
subdir('new-lot')
subdir('review')
subdir('scanner')
subdir('simulation')
subdir('start')
subdir('widgets')
