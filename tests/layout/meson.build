programs += [
  'space',
]
