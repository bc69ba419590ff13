datadir = get_option('datadir')
po_folder = meson.project_source_root() / 'po'

desktop_file = i18n.merge_file(
  input: app_id + '.desktop.in',
  output: app_id + '.desktop',
  type: 'desktop',
  po_dir: po_folder,
  install: true,
  install_dir: datadir / 'applications',
)

metainfo_file = i18n.merge_file(
  input: app_id + '.metainfo.xml.in',
  output: app_id + '.metainfo.xml',
  po_dir: po_folder,
  install: true,
  install_dir: datadir / 'metainfo',
)

mime_file = i18n.merge_file(
  input: app_id + '.mime.xml.in',
  output: app_id + '.xml',
  po_dir: po_folder,
  install: true,
  install_dir: datadir / 'mime' / 'packages',
)

schema_file = files(app_id + '.gschema.xml')
install_data(schema_file, install_dir: schema_folder)

subdir('styles')

install_subdir('icons', strip_directory: true, install_dir: datadir / 'icons' / 'hicolor')
install_man('man/surd.1', 'man/surd-tool.1')
install_data(
  'completions/surd',
  'completions/surd-tool',
  install_dir: datadir / 'bash-completion' / 'completions',
)

gnome.post_install(
  glib_compile_schemas: true,
  gtk_update_icon_cache: true,
  update_desktop_database: true,
  update_mime_database: true,
)
