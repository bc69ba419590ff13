programs += [
  'tables',
]
