programs += [
  'export',
  'paint',
]
sources += files('picture.c')
