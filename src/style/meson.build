engine_sources += files(
  'surd-cascade.c',
  'surd-color.c',
  'surd-compute.c',
  'surd-declarations.c',
  'surd-decoration.c',
  'surd-operator.c',
  'surd-place.c',
  'surd-profile.c',
  'surd-style.c',
  'surd-styled.c',
  'surd-values.c',
)
