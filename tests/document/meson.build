programs += [
  'encoding',
  'faults',
  'locus',
  'reading',
  'store',
  'text',
]
sources += files('outline.c')
