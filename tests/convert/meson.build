programs += [
  'completion',
  'flavors',
  'format',
  'insert',
  'long-lines',
  'restructure',
  'standalone',
  'tex',
  'to-core',
  'to-strict',
  'web-page',
]
