foreach name : ['command-line', 'desktop']
  test(
    name,
    executable('test-data-' + name, 'test-' + name + '.c', 'shell.c', dependencies: support),
    args: '--keep-going',
    depends: [surd, surd_tool, desktop_file, metainfo_file, mime_file],
    env: {
      'BUILT': meson.project_build_root() / 'data',
      'DATA': meson.project_source_root() / 'data',
      'LC_ALL': 'C.UTF-8',
      'SURD': surd.full_path(),
      'SURD_TOOL': surd_tool.full_path(),
    },
    protocol: 'tap',
    suite: 'data',
    timeout: 180,
  )
endforeach
