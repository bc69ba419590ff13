programs += [
  'encoding',
  'faults',
  'reading',
  'store',
  'text',
]
sources += files('outline.c')
