programs += [
  'export',
  'linear',
  'overlays',
  'pagination',
  'paint',
]
sources += files('picture.c')
