programs += [
  'rules',
]
programs += ['differences']
programs += ['core']
