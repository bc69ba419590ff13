programs += [
  'encoding',
  'faults',
  'lines',
  'locus',
  'reading',
  'store',
  'text',
]
sources += files('outline.c')
