benchmark(
  'engine',
  executable('benchmark-engine', 'benchmark-engine.c', dependencies: engine),
  timeout: 300,
  verbose: true,
)
