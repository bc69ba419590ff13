programs += [
  'schema',
  'structures',
  'tables',
]
