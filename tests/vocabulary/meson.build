programs += [
  'schema',
  'tables',
]
