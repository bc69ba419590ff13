/* The catalogs in po agree with the source, and the tool speaks from them. */

#include "comma.h"
#include "support/folder.h"
#include "tool/call.h"

/* Fails with @command, which is run in the source folder. Returns its output. */
G_GNUC_PRINTF (1, 2)
static char *
run (const char *command, ...)
{
  g_autoptr (GError) error = NULL;
  g_autofree char *line = NULL;
  g_auto (GStrv) argv = NULL;
  char *output = NULL;
  va_list arguments;
  int status;

  va_start (arguments, command);
  line = g_strdup_vprintf (command, arguments);
  va_end (arguments);

  g_assert_true (g_shell_parse_argv (line, NULL, &argv, NULL));
  if (g_spawn_sync (g_test_get_dir (G_TEST_DIST), argv, NULL, G_SPAWN_SEARCH_PATH, NULL, NULL,
                    &output, NULL, &status, &error))
    g_spawn_check_wait_status (status, &error);
  if (error != NULL)
    g_test_fail_printf ("%s: %s", line, error->message);

  return output;
}

static GStrv
read_list (const char *name)
{
  g_autofree char *lines = run ("sed /^#/d po/%s", name);

  return g_strsplit (g_strstrip (lines), "\n", -1);
}

/* A template of the files in @list, with the keywords of Meson's preset for GLib. */
static char *
extract (const char *list)
{
  return run ("xgettext --from-code=UTF-8 --add-location=file --no-wrap -k_ -kN_ -kC_:1c,2 "
              "-kNC_:1c,2 -kg_dngettext:2,3 -kg_dpgettext2:2c,3 --output=- --files-from='%s'",
              list);
}

static void
test_every_marked_file_is_listed (void)
{
  g_autofree char *sources = run ("find src data -name *.[ch] -o -name *.ui -o -name *.desktop* "
                                  "-o -name *.gschema.xml -o -name *.xml.in");
  g_autofree char *list = g_build_filename (get_folder (), "sources", NULL);
  g_auto (GStrv) files = g_strsplit (g_strstrip (sources), "\n", -1);
  g_auto (GStrv) listed = read_list ("POTFILES");
  g_autofree char *template = NULL;

  write_file ("sources", sources);
  template = extract (list);
  g_assert_nonnull (strstr (template, "src/tool/surd-tool.c"));

  for (GStrv file = files; *file != NULL; file++)
    if (strstr (template, *file) != NULL && !g_strv_contains ((const char **) listed, *file))
      g_test_fail_printf ("po/POTFILES lacks %s", *file);
  for (GStrv file = listed; *file != NULL; file++)
    if (!g_strv_contains ((const char **) files, *file))
      g_test_fail_printf ("po/POTFILES has %s, which is not there", *file);
}

static void
test_catalog_is_complete (gconstpointer language)
{
  g_autofree char *template = extract ("po/POTFILES");
  g_autofree char *path = g_strdup_printf ("po/%s.po", (const char *) language);
  g_autofree char *obsolete = run ("msgattrib --only-obsolete %s", path);
  g_autofree char *header = run ("sed /^$/q %s", path);

  write_file ("surd.pot", template);
  g_free (run ("msgfmt --check --output-file='%s/surd.mo' %s", get_folder (), path));
  g_free (run ("msgcmp --no-fuzzy-matching %s '%s/surd.pot'", path, get_folder ()));
  g_free (
      run ("msgcmp --no-fuzzy-matching --use-untranslated '%s/surd.pot' %s", get_folder (), path));
  g_assert_cmpstr (obsolete, ==, "");
  g_assert_true (g_regex_match_simple ("model-translated", header, G_REGEX_CASELESS, 0));
}

static void
test_tool_is_translated (gconstpointer language)
{
  const char *markup = "<math><mfrac><mi>a</mi></mfrac><share src='#no'/></math>";
  g_autoptr (Call) english = NULL;
  g_autoptr (Call) english_markup = NULL;
  g_autoptr (Call) translated = NULL;
  g_autoptr (Call) translated_markup = NULL;
  g_autoptr (Call) json = NULL;

  use_plain_locale ();
  english = call_tool ("check -", markup);
  english_markup = call_tool ("convert --to presentation -", markup);

  use_comma_locale (language);
  translated = call_tool ("check -", markup);
  translated_markup = call_tool ("convert --to presentation -", markup);
  json = call_tool ("check --json -", markup);
  use_plain_locale ();

  g_assert_nonnull (strstr (english->messages, "needs 2 children"));
  g_assert_null (strstr (translated->messages, "needs 2 children"));
  g_assert_true (g_pattern_match_simple ("*:1:*: error: *mfrac*", translated->messages));
  g_assert_nonnull (strstr (json->output, "\"code\":\"child-count\",\"severity\":\"error\""));
  g_assert_cmpstr (translated_markup->output, ==, english_markup->output);
}

int
main (int argc, char **argv)
{
  g_auto (GStrv) languages = NULL;

  g_test_init (&argc, &argv, NULL);
  languages = read_list ("LINGUAS");

  g_test_add_func ("/po/catalogs/every-marked-file-is-listed", test_every_marked_file_is_listed);
  for (GStrv language = languages; *language != NULL; language++)
    {
      g_autofree char *complete = g_strdup_printf ("/po/catalogs/%s/is-complete", *language);
      g_autofree char *used = g_strdup_printf ("/po/catalogs/%s/tool-is-translated", *language);

      g_test_add_data_func (complete, *language, test_catalog_is_complete);
      g_test_add_data_func (used, *language, test_tool_is_translated);
    }

  return g_test_run ();
}
