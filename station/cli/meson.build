cli_sources = files(
  'arguments.c',
  'cmd-db.c',
  'cmd-golden.c',
  'cmd-bench.c',
  'cmd-pattern.c',
  'cmd-demo.c',
  'cmd-lot.c',
  'cmd-parts.c',
  'cmd-plan.c',
  'cmd-report.c',
  'cmd-test.c',
  'command.c',
  'evidence-text.c',
  'interrupt.c',
  'lot-text.c',
  'main.c',
<<<<<<< Updated upstream
  'plan-text.c',
=======
  'pin-prompt.c',
>>>>>>> Stashed changes
  'prompt.c',
  'run-text.c',
  'table.c',
  'terminal-picture.c',
  'terminal-questions.c',
)
