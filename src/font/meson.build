engine_sources += files(
  'surd-constants.c',
  'surd-embedding.c',
  'surd-face.c',
  'surd-font.c',
  'surd-run.c',
  'surd-shaper.c',
  'surd-stretchy.c',
)
