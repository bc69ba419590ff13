pages = [
  'accessibility.page',
  'clipboard.page',
  'command-line.page',
  'commands.page',
  'completion.page',
  'content.page',
  'conversions.page',
  'error-codes.page',
  'export.page',
  'files.page',
  'first-steps.page',
  'hint-codes.page',
  'index.page',
  'inspector.page',
  'language.page',
  'lesson-accents.page',
  'lesson-assemblies.page',
  'lesson-embellished-operators.page',
  'lesson-fractions.page',
  'lesson-ink-and-line.page',
  'lesson-italic-correction.page',
  'lesson-limits.page',
  'lesson-operator-form.page',
  'lesson-radicals.page',
  'lesson-right-to-left.page',
  'lesson-script-levels.page',
  'lesson-stretching.page',
  'lesson-tables.page',
  'lessons.page',
  'limits.page',
  'palette.page',
  'problems.page',
  'profiles.page',
  'tex.page',
  'warning-codes.page',
]

# Each is drawn from the example of its own name, unless it names another file.
examples = '../data/examples'
figures = {
  'accents': {'options': ['--overlay=top-accent-attachment']},
  'assemblies': {'options': ['--overlay=assembly-parts', '--size=48']},
  'embellished-operators': {'options': ['--overlay=operator-spacing']},
  'fractions': {'options': ['--overlay=ink-box,baseline', '--box=6']},
  'ink-and-line': {'options': ['--overlay=line-box,ink-box,baseline', '--box=7']},
  'italic-correction': {'options': ['--overlay=italic-correction']},
  'limits': {'options': ['--overlay=baseline']},
  'operator-form': {'options': ['--overlay=operator-spacing']},
  'overlays': {'file': examples / 'gaussian-integral.mml', 'options': ['--overlay']},
  'profile-chromium': {
    'file': examples / 'italic-correction.mml',
    'options': ['--profile=chromium', '--size=40'],
  },
  'profile-full': {'file': examples / 'italic-correction.mml', 'options': ['--size=40']},
  'quadratic': {'file': 'quadratic.mml', 'options': ['--size=32']},
  'radicals': {'options': ['--overlay=line-box', '--box=8']},
  'right-to-left': {'options': []},
  'script-levels': {'options': ['--overlay=baseline']},
  'stretching': {'options': ['--overlay=ink-box,math-axis', '--box=0']},
  'tables': {'options': ['--overlay=line-box,math-axis', '--box=5', '--size=48']},
}

gnome.yelp(meson.project_name(), sources: pages)

# On white, since an image cannot follow the viewer's dark style.
draw = [surd_tool, 'render', '--size=64', '--background=white', '--margin=16']
built_figures = []
foreach name, figure : figures
  built_figures += custom_target(
    input: figure.get('file', examples / name + '.mml'),
    output: name + '.svg',
    command: [draw, figure['options'], '--output=@OUTPUT@', '@INPUT@'],
    env: {'ASAN_OPTIONS': 'detect_leaks=0', 'LANGUAGE': 'C', 'LC_ALL': 'C.UTF-8'},
    install: true,
    install_dir: help_folder,
  )
endforeach

# An editor that is not installed opens these copies, which stand beside the figures.
page_files = []
foreach page : pages
  page_files += files('C' / page)
endforeach
built_pages = custom_target(
  'pages',
  input: page_files,
  output: pages,
  command: ['cp', '@INPUT@', '@OUTDIR@'],
  build_by_default: true,
)

alias_target('manual', built_pages, built_figures)
