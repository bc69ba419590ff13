programs += [
  'completion',
  'flavors',
  'format',
  'long-lines',
  'restructure',
  'standalone',
  'tex',
  'to-core',
  'to-strict',
  'web-page',
]
