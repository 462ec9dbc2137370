# Each folder adds rows to unit_tests: [name, sources, dependencies].
unit_tests = []
sanitizer_env = {
  'G_SLICE': 'always-malloc',
  'LSAN_OPTIONS': 'print_suppressions=0:suppressions=' + meson.current_source_dir() / 'leaks.supp',
}
test_env = environment(sanitizer_env + {'G_DEBUG': 'fatal-warnings'})

subdir('criteria')
subdir('fixtures')
subdir('fixtures/controllers')
subdir('fixtures/remote')
subdir('fixtures/instruments')
subdir('fixtures/sim')
subdir('db')
subdir('power')
subdir('reports')
subdir('station')
subdir('station/cycle')
subdir('station/diagnosis')
subdir('station/examples')
subdir('station/input')
subdir('station/line')
subdir('station/line/modbus')
subdir('station/line/net')
subdir('station/patterns')
subdir('sweep')
subdir('model')
subdir('ui')
subdir('fuzz')
subdir('benchmarks')
subdir('mishaps')

foreach row : unit_tests
  # Optimising the tests themselves would cost more time than it saves.
  program = executable('test-' + row[0], row[1], dependencies: row[2],
    override_options: ['optimization=0'])
  test(row[0], program, env: test_env, protocol: 'tap', suite: 'unit', timeout: 300)
  if row[0] == 'lot-model'
    benchmark('lot-model', program, args: ['1', '100000'], env: test_env, suite: 'proof', timeout: 7200)
    benchmark('lot-model-without-rules', find_program('model/without-rules.py'),
      args: meson.project_build_root(), depends: program, suite: 'proof', timeout: 7200)
  endif
endforeach

# Debian's own Python, which sees the packages that ./run installs. The tests often wait, so there
# may be more workers than cores.
python = find_program('/usr/bin/python3', 'python3')
test('e2e', python,
  args: ['-B', '-m', 'pytest', '-q', '-n', '4', '-p', 'no:cacheprovider',
    '--junitxml', meson.current_build_dir() / 'e2e.junit.xml', meson.current_source_dir() / 'e2e'],
  env: sanitizer_env + {'LCDQC_BUILD': meson.project_build_root()},
  is_parallel: false, suite: 'e2e', timeout: 900)
