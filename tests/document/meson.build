programs += [
  'encoding',
  'faults',
  'reading',
  'text',
]
sources += files('outline.c')
