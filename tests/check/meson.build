programs += [
  'rules',
]
programs += ['differences']
