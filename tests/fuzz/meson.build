# Without the option the targets are only compiled, which keeps them in step with the engine.
foreach name : ['reading', 'editing']
  build_target(
    'fuzz-' + name,
    'fuzz-@0@.c'.format(name),
    dependencies: [engine, properties],
    include_directories: '..',
    link_args: get_option('fuzzers') ? '-fsanitize=fuzzer' : [],
    target_type: get_option('fuzzers') ? 'executable' : 'static_library',
  )
endforeach

executable(
  'write-seeds',
  'write-seeds.c',
  dependencies: [engine, properties],
  include_directories: '..',
)
