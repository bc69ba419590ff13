programs += [
  'descriptions',
  'schema',
  'structures',
  'tables',
]
