programs += [
  'completion',
  'format',
  'long-lines',
  'restructure',
  'standalone',
  'to-core',
  'to-strict',
  'web-page',
]
