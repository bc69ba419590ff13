programs += [
  'completion',
  'format',
  'long-lines',
  'standalone',
  'to-core',
  'to-strict',
  'web-page',
]
