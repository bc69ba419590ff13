engine_sources += files(
  'surd-canvas.c',
  'surd-dimension-line.c',
  'surd-export.c',
  'surd-glyph-paint.c',
  'surd-legend.c',
  'surd-linear-text.c',
  'surd-linear.c',
  'surd-metadata.c',
  'surd-overlay.c',
  'surd-pagination.c',
  'surd-paint.c',
)
