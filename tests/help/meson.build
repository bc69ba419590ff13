programs += ['contents']
sources += files('../tool/call.c')
dependencies += [
  dependency('json-glib-1.0'),
  declare_dependency(compile_args: '-DSOURCE_FOLDER="@0@"'.format(meson.project_source_root())),
]

# The schema comes from the system's XML catalogue, so validation needs no network.
yelp_check = find_program('yelp-check', required: false, disabler: true)
foreach check : [['validate', '--strict'], ['links'], ['ids'], ['orphans'], ['media']]
  test(
    'yelp-check-' + check[0],
    yelp_check,
    args: [check, built_pages],
    depends: built_figures,
    suite: 'help',
    timeout: 180,
  )
endforeach
