engine_sources += files(
  'surd-anonymous.c',
  'surd-expansion.c',
  'surd-fenced.c',
  'surd-glyphs.c',
)
