driver = declare_dependency(
  link_with: static_library('driver', 'driver.c', dependencies: app),
  dependencies: app,
)

app_environment = {
  'ADW_DISABLE_PORTAL': '1',
  # GLib abandons its first table of quarks, from a stack too short to suppress on its own.
  'ASAN_OPTIONS': 'abort_on_error=1:detect_leaks=0',
  'G_TEST_SRCDIR': meson.current_source_dir(),
  'GIO_USE_VFS': 'local',
  'GSETTINGS_BACKEND': 'memory',
  'GSETTINGS_SCHEMA_DIR': meson.project_build_root() / 'src' / 'app',
  'GSK_RENDERER': 'cairo',
  'GTK_A11Y': 'none',
  'LC_ALL': 'C.UTF-8',
}

app_tests = [
  'access',
  'compare',
  'completion',
  'drafts',
  'editing',
  'export',
  'files',
  'find',
  'help',
  'insertion',
  'inspector',
  'interaction',
  'keystrokes',
  'lessons',
  'opening',
  'overlays',
  'palette',
  'preferences',
  'preview',
  'problems',
  'saving',
  'structure',
  'tabs',
  'transfer',
  'typing',
  'why',
]

foreach name : app_tests
  test(
    name,
    executable('test-' + name, 'test-' + name + '.c', dependencies: driver),
    depends: built_pages,
    env: app_environment,
    protocol: 'tap',
    suite: 'app',
    timeout: 180,
  )
endforeach

foreach name : ['opening', 'window']
  benchmark(
    name,
    executable('benchmark-' + name, 'benchmark-' + name + '.c', dependencies: driver),
    env: app_environment,
    suite: 'app',
    timeout: 600,
  )
endforeach
