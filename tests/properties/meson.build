programs += [
  'explanations',
  'fixes',
  'format',
  'incremental',
  'locality',
  'restructure',
]

properties = declare_dependency(
  link_with: static_library(
    'properties',
    'generator.c',
    'session.c',
    c_args: '-DGRAMMAR_FILE="@0@"'.format(meson.current_source_dir() / 'grammar.txt'),
    dependencies: engine,
  ),
)
dependencies += properties
