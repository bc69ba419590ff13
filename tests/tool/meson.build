programs += [
  'boxes',
  'check',
  'convert',
  'explain',
  'format',
  'limits',
  'render',
  'untrusted',
]
sources += files('call.c')
dependencies += dependency('json-glib-1.0')
