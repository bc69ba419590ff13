engine_sources += files(
  'surd-long-lines.c',
  'surd-to-core.c',
)
