engine_sources += files(
  'surd-export.c',
  'surd-glyph-paint.c',
  'surd-paint.c',
)
