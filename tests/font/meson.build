programs += [
  'choice',
  'constants',
  'stretchy',
]
