programs += [
  'cascade',
  'operator',
  'values',
]
