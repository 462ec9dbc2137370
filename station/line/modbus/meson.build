line_sources += files('frame.c', 'handshake.c', 'inputs.c', 'interface.c', 'map.c', 'replier.c')
line_deps += dependency('libmodbus', include_type: 'system')
