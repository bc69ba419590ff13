project(
  'surd',
  'c',
  version: '0.1.0',
  license: 'MIT',
  meson_version: '>= 1.0.0',
  # Clang's tools cannot read GCC's precompiled header.
  default_options: ['c_std=gnu11', 'warning_level=2', 'buildtype=debugoptimized', 'b_pch=false'],
)

app_id = 'io.github.surd.Surd'
cc = meson.get_compiler('c')
gnome = import('gnome')
python = find_program('python3')
help_folder = get_option('prefix') / get_option('datadir') / 'help' / 'C' / meson.project_name()
schema_folder = get_option('prefix') / get_option('datadir') / 'glib-2.0' / 'schemas'
style_folder = get_option('prefix') / get_option('datadir') / 'surd' / 'styles'

config = configuration_data()
config.set_quoted('APP_ID', app_id)
config.set_quoted('PACKAGE_VERSION', meson.project_version())
config.set_quoted('GETTEXT_PACKAGE', meson.project_name())
config.set_quoted('HELPDIR', help_folder)
config.set_quoted('LOCALEDIR', get_option('prefix') / get_option('localedir'))
config.set_quoted('SCHEMADIR', schema_folder)
config.set_quoted('STYLEDIR', style_folder)
configure_file(output: 'config.h', configuration: config)

add_project_arguments(
  '-D_GNU_SOURCE',
  '-DG_LOG_DOMAIN="Surd"',
  cc.get_supported_arguments(
    '-fno-plt',
    # Clang calls it a promotion even to pass a float for a double.
    cc.get_id() == 'gcc' ? '-Wdouble-promotion' : [],
    '-Wformat=2',
    '-Wmissing-prototypes',
    '-Wnull-dereference',
    '-Wshadow',
    '-Wstrict-prototypes',
    '-Wundef',
    '-Wvla',
    '-Wwrite-strings',
    # Callbacks have fixed signatures, and GLib's tables end in { NULL }.
    '-Wno-unused-parameter',
    '-Wno-missing-field-initializers',
  ),
  language: 'c',
)

if get_option('fuzzers')
  add_project_arguments('-fsanitize=fuzzer-no-link,float-cast-overflow', language: 'c')
  add_project_link_arguments('-fsanitize=fuzzer-no-link', language: 'c')
endif

subdir('po')
subdir('data')
subdir('src')
subdir('help')
if get_option('tests')
  subdir('tests')
endif
