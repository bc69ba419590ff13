engine_dependencies = [
  cc.find_library('m', required: false),
  dependency('cairo', version: '>= 1.16'),
  dependency('cairo-ft'),
  dependency('fontconfig'),
  dependency('gio-2.0', version: '>= 2.74'),
  dependency('harfbuzz', version: '>= 6.0'),
  dependency('libarchive', version: '>= 3.6'),
  dependency('libxml-2.0', version: '>= 2.9.14'),
  dependency('pangocairo', version: '>= 1.50'),
  dependency('zlib'),
]

engine_sources = []
subdir('vocabulary')
subdir('document')
subdir('expand')
subdir('font')
subdir('style')
subdir('layout')
subdir('paint')
subdir('check')
subdir('convert')

engine_includes = include_directories('.', '..', 'vocabulary')
engine_library = static_library(
  'surd-engine',
  engine_sources,
  dependencies: engine_dependencies,
  include_directories: engine_includes,
)
engine = declare_dependency(
  link_with: engine_library,
  dependencies: engine_dependencies,
  include_directories: engine_includes,
)

subdir('tool')
subdir('app')
