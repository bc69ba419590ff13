programs += [
  'rules',
]
