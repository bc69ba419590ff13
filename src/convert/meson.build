engine_sources += files(
  'surd-from-content.c',
  'surd-long-lines.c',
  'surd-standalone.c',
  'surd-strict-attributes.c',
  'surd-strict-expressions.c',
  'surd-strict-operators.c',
  'surd-strict-tokens.c',
  'surd-strict-tree.c',
  'surd-to-core.c',
  'surd-to-presentation.c',
  'surd-to-strict.c',
)
