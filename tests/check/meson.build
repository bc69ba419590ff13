programs += [
  'core',
  'differences',
  'rules',
  'shorthand',
]
