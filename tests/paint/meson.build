programs += [
  'export',
  'overlays',
  'paint',
]
sources += files('picture.c')
