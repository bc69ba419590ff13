support = declare_dependency(
  link_with: static_library(
    'support',
    'folder.c',
    'formula.c',
    'reference.c',
    'rule.c',
    dependencies: engine,
    include_directories: '..',
  ),
  dependencies: engine,
  include_directories: '..',
)
