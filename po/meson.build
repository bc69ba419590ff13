i18n = import('i18n')

xgettext_arguments = ['--add-comments=Translators:', '--flag=_:1:pass-c-format']

# Our functions that take a format, and which argument it is.
foreach function, argument : {
  'surd_blame': 4,
  'surd_complain': 1,
  'surd_damages_add': 5,
  'surd_flag': 4,
  'surd_note': 3,
  'surd_problem_add_fix': 3,
  'surd_record_text': 2,
  'surd_refuse': 1,
  'surd_say': 2,
}
  xgettext_arguments += '--flag=@0@:@1@:c-format'.format(function, argument)
endforeach

catalogs = i18n.gettext(meson.project_name(), preset: 'glib', args: xgettext_arguments)[0]
