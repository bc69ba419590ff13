engine_sources += files(
  'surd-checker.c',
  'surd-markup.c',
  'surd-mending.c',
  'surd-problem.c',
  'surd-rules.c',
)
