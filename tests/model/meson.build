# A kill is played by dropping what the engine would store from then on.
lot_model = declare_dependency(sources: files('goods.c', 'sequence.c', 'visit.c'), dependencies: station,
  link_args: '-Wl,--wrap=qc_db_add_step,--wrap=qc_db_draw_run,--wrap=qc_db_finish_run')

unit_tests += [['lot-model', files('test-model.c'), lot_model]]
