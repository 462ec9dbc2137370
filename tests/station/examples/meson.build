examples_folder = declare_dependency(
  compile_args: '-DEXAMPLES="@0@"'.format(meson.project_source_root() / 'docs' / 'examples'),
)
unit_tests += [['examples', files('test-examples.c'), [station, examples_folder]]]
