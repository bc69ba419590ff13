programs += [
  'boxes',
  'explain',
  'render',
]
sources += files('call.c')
dependencies += dependency('json-glib-1.0')
