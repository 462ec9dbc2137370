# Each folder adds rows to unit_tests: [name, sources, dependencies].
unit_tests = []
test_env = environment({'G_DEBUG': 'fatal-warnings', 'G_SLICE': 'always-malloc'})

subdir('criteria')
subdir('fixtures')
subdir('fixtures/controllers')
subdir('fixtures/sim')
subdir('db')
subdir('reports')
subdir('station')
subdir('station/diagnosis')

foreach row : unit_tests
  test(row[0], executable('test-' + row[0], row[1], dependencies: row[2]),
    env: test_env, protocol: 'tap', suite: 'unit', timeout: 300)
endforeach
