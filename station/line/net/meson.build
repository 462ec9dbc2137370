line_sources += files('connection.c', 'endpoint.c', 'listener.c')
