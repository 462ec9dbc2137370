line_sources += files(
  'commands.c',
  'interface.c',
  'jobs.c',
  'members.c',
  'messages.c',
  'request.c',
  'session.c',
  'syntax.c',
)
