engine_sources += files(
  'surd-long-lines.c',
)
