subdir('support')

# Each folder's meson.build adds names to `programs`. The name `foo` stands for test-foo.c, which
# joins the suite that is named after the folder. It may also add to `sources` and `dependencies`,
# which all of that folder's programs get.
foreach suite : [
  'vocabulary',
  'document',
  'font',
  'style',
  'layout',
  'paint',
  'check',
  'convert',
  'tool',
  'help',
  'properties',
]
  programs = []
  sources = []
  dependencies = [support]
  subdir(suite)

  foreach name : programs
    test(
      name,
      executable(
        'test-@0@-@1@'.format(suite, name),
        suite / 'test-@0@.c'.format(name),
        sources,
        dependencies: dependencies,
      ),
      args: '--keep-going',
      depends: surd_tool,
      env: {'LC_ALL': 'C.UTF-8', 'SURD_TOOL': surd_tool.full_path()},
      protocol: 'tap',
      suite: suite,
      timeout: 180,
    )
  endforeach
endforeach

subdir('fuzz')
subdir('benchmarks')
subdir('app')
subdir('data')
subdir('po')
