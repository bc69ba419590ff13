programs += [
  'boxes',
  'render',
]
sources += files('call.c')
dependencies += dependency('json-glib-1.0')
