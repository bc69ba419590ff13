programs += [
  'explanation',
  'box-model',
  'chromium',
  'fraction',
  'limits',
  'operator',
  'radical',
  'row',
  'scripts',
  'space',
  'table',
  'token',
]
