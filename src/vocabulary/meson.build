engine_sources += files(
  'surd-accents.c',
  'surd-alphabets.c',
  'surd-attributes.c',
  'surd-content.c',
  'surd-descriptions.c',
  'surd-elements.c',
  'surd-entities.c',
  'surd-folders.c',
  'surd-language.c',
  'surd-names.c',
  'surd-operators.c',
  'surd-schema.c',
  'surd-structures.c',
  'surd-symbols-table.c',
  'surd-symbols.c',
  'surd-unicode.c',
)

foreach table, input : {
  'alphabets': [],
  'entities': files('../../data/entities.txt'),
  'operators': files('../../data/operators.txt'),
  'unicode': [],
}
  engine_sources += custom_target(
    output: 'surd-@0@-table.h'.format(table),
    command: [python, files('generate-tables.py'), table, '@OUTPUT@', input],
  )
endforeach
