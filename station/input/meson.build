station_sources += files('csv.c', 'dates.c', 'decode.c', 'grid.c', 'label.c', 'numbers.c',
  'findings-file.c', 'photo.c', 'receiving.c')
station_deps += cc.find_library('csv', has_headers: 'csv.h')
