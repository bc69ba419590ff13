po_environment = {
  'G_TEST_SRCDIR': meson.project_source_root(),
  'SURD_TOOL': surd_tool.full_path(),
}
tool_caller = declare_dependency(
  sources: files('../tool/call.c'),
  dependencies: [support, dependency('json-glib-1.0')],
)

foreach name, uses : {
  'catalogs': tool_caller,
  'numbers': tool_caller,
  'symbols': driver,
  'window': driver,
}
  test(
    'po-' + name,
    executable('test-' + name, 'test-' + name + '.c', 'comma.c', dependencies: uses),
    depends: [surd_tool, catalogs],
    env: (name == 'window' ? app_environment : {}) + po_environment,
    protocol: 'tap',
    suite: 'po',
    timeout: 180,
  )
endforeach
