data_folder = meson.project_source_root() / 'data'

app_dependencies = [
  engine,
  dependency('gtk4', version: '>= 4.8', include_type: 'system'),
  dependency('gtksourceview-5', version: '>= 5.6', include_type: 'system'),
  dependency('libadwaita-1', version: '>= 1.2', include_type: 'system'),
]

# The file chooser and the message dialog have no successor in the oldest versions supported.
app_arguments = [
  '-DGDK_VERSION_MIN_REQUIRED=GDK_VERSION_4_8',
  '-DADW_VERSION_MIN_REQUIRED=ADW_VERSION_1_2',
]

app_sources = files(
  'compare/surd-compare-view.c',
  'compare/surd-comparer.c',
  'compare/surd-difference-list.c',
  'completion/surd-completer.c',
  'completion/surd-hover.c',
  'completion/surd-proposal.c',
  'editor/surd-insertion.c',
  'editor/surd-problem-gutter.c',
  'editor/surd-site.c',
  'editor/surd-source-pane.c',
  'editor/surd-tab-stops.c',
  'editor/surd-template.c',
  'editor/surd-underlines.c',
  'export/surd-export-dialog.c',
  'export/surd-export-settings.c',
  'export/surd-exporter.c',
  'export/surd-print.c',
  'inspector/surd-box-details.c',
  'inspector/surd-box-list.c',
  'inspector/surd-box-row.c',
  'inspector/surd-box-tree.c',
  'inspector/surd-branch.c',
  'inspector/surd-constant-row.c',
  'inspector/surd-explainer.c',
  'inspector/surd-font-page.c',
  'inspector/surd-inspector.c',
  'inspector/surd-list-heading.c',
  'inspector/surd-placeholder-note.c',
  'inspector/surd-step-row.c',
  'inspector/surd-what-if-banner.c',
  'inspector/surd-why-page.c',
  'inspector/surd-wording.c',
  'model/surd-buffer.c',
  'model/surd-comment.c',
  'model/surd-diagnosis.c',
  'model/surd-drafts.c',
  'model/surd-interaction.c',
  'model/surd-loader.c',
  'model/surd-model.c',
  'model/surd-rendering.c',
  'model/surd-rewrite.c',
  'model/surd-settings.c',
  'model/surd-snapshot.c',
  'model/surd-watch.c',
  'model/surd-writer.c',
  'palette/surd-catalog.c',
  'palette/surd-palette-bar.c',
  'palette/surd-palette-popover.c',
  'palette/surd-sample.c',
  'preview/surd-legend-bar.c',
  'preview/surd-marks.c',
  'preview/surd-overlay-button.c',
  'preview/surd-preview-input.c',
  'preview/surd-preview-pane.c',
  'preview/surd-preview.c',
  'preview/surd-sheet.c',
  'preview/surd-walk.c',
  'problems/surd-fix-dialog.c',
  'problems/surd-problem-marks.c',
  'problems/surd-problem-panel.c',
  'problems/surd-problem-row.c',
  'problems/surd-rewrite-view.c',
  'problems/surd-severity-look.c',
  'surd-application.c',
  'window/surd-breadcrumb.c',
  'window/surd-dialogs.c',
  'window/surd-divider.c',
  'window/surd-file-banner.c',
  'window/surd-loading-bar.c',
  'window/surd-page.c',
  'window/surd-paste.c',
  'window/surd-recent.c',
  'window/surd-status-bar.c',
  'window/surd-window-actions.c',
  'window/surd-window-export.c',
  'window/surd-window-files.c',
  'window/surd-window-lessons.c',
  'window/surd-window-open.c',
  'window/surd-window-problems.c',
  'window/surd-window-save.c',
  'window/surd-window-tabs.c',
  'window/surd-window.c',
)

app_resources = gnome.compile_resources(
  'surd-resources',
  'surd.gresource.xml',
  source_dir: ['.', '../../data'],
  c_name: 'surd',
)

# An editor that is not installed finds this beside itself.
app_schemas = custom_target(
  'app-schemas',
  input: schema_file,
  output: 'gschemas.compiled',
  command: [find_program('glib-compile-schemas'), '--strict', '--targetdir=@OUTDIR@', data_folder],
  build_by_default: true,
)

app_library = static_library(
  'surd-app',
  app_sources,
  app_resources,
  c_args: app_arguments,
  dependencies: app_dependencies,
)

# Whole, since nothing refers to the resources by name.
app = declare_dependency(
  link_whole: app_library,
  sources: app_schemas,
  compile_args: app_arguments,
  dependencies: app_dependencies,
)

surd = executable('surd', 'main.c', dependencies: app, install: true)
