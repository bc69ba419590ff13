/* What scripts and other programs read is the same under a decimal comma. */

#include "comma.h"
#include "convert/surd-to-core.h"
#include "convert/surd-to-presentation.h"
#include "convert/surd-to-strict.h"
#include "convert/surd-web-page.h"
#include "support/formula.h"
#include "tool/call.h"

static const struct
{
  const char *name;
  const char *arguments;
  const char *file; /* that it writes, or NULL */
} commands[] = {
  { "boxes", "boxes --size 17.5 --width 120.5 -" },
  { "explain", "explain --box 2 -" },
  { "explain-json", "explain --json --box 6 -" },
  { "check", "check -" },
  { "check-json", "check --json -" },
  { "fix", "fix -" },
  { "format", "format -" },
  { "to-core", "convert --to core -" },
  { "to-presentation", "convert --to presentation -" },
  { "to-strict", "convert --to strict -" },
  { "svg", "render --size 17.5 --box 2 --step 0 --overlay=all -o a.svg -", "a.svg" },
  { "html", "render --size 17.5 -o a.html -", "a.html" },
};

static char *
run_command (guint index)
{
  g_autoptr (Call) call = call_tool (commands[index].arguments, FRACTIONAL_FORMULA);
  g_autofree char *written = commands[index].file != NULL ? read_file (commands[index].file) : NULL;

  g_assert_cmpint (call->status, ==, 0);
  return g_strconcat (call->output, call->messages, written, NULL);
}

static void
test_command (gconstpointer index)
{
  g_autofree char *plain = NULL;
  g_autofree char *comma = NULL;

  use_plain_locale ();
  plain = run_command (GPOINTER_TO_UINT (index));
  use_comma_locale ("C");
  comma = run_command (GPOINTER_TO_UINT (index));

  g_assert_cmpstr (plain, !=, "");
  g_assert_cmpstr (comma, ==, plain);
}

static void
test_times_are_json (void)
{
  g_autoptr (Call) call = NULL;

  use_comma_locale ("C");
  write_file ("edits.json", "{\"at\": 0, \"delete\": 0, \"insert\": \" \"}\n");
  call = call_tool ("time --edits edits.json -", FRACTIONAL_FORMULA);

  g_assert_cmpint (call->status, ==, 0);
  g_assert_nonnull (call_query (call, 0, "$.*"));
}

static void
test_option_takes_no_comma (void)
{
  g_autoptr (Call) call = NULL;

  use_comma_locale ("C");
  call = call_tool ("boxes --size 17,5 -", FRACTIONAL_FORMULA);
  g_assert_cmpint (call->status, ==, 2);
}

static void
append_bytes (GString *all, GBytes *bytes)
{
  g_string_append_len (all, g_bytes_get_data (bytes, NULL), (gssize) g_bytes_get_size (bytes));
  g_bytes_unref (bytes);
}

static void
append_mending (GString *all, SurdMending *mending)
{
  g_assert_cmpstr (mending->text, !=, FRACTIONAL_FORMULA);
  g_string_append (all, mending->text);
  surd_mending_free (mending);
}

static char *
write_every_form (void)
{
  const char *text = FRACTIONAL_FORMULA;
  g_autoptr (Formula) formula =
      formula_new_with (text, (FormulaOptions){ .profile = "full", .size = 17.5 });
  g_autoptr (GPtrArray) remarks = g_ptr_array_new_with_free_func (g_free);
  SurdDocument *document = formula->document;
  g_autoptr (SurdPatch) presentation = surd_convert_to_presentation (document, SURD_WHOLE_TEXT);
  g_autoptr (SurdPatch) strict = surd_convert_to_strict (document, SURD_WHOLE_TEXT, NULL);
  SurdExportOptions look = { SURD_IMAGE_SVG };
  SurdWebPageOptions page = { "Page", 0, surd_layout_get_options (formula->layout), &look };
  GString *all = g_string_new (NULL);

  g_assert_true (surd_color_parse ("rgba(200, 0, 0, 0.5)", &look.color));
  append_bytes (all, surd_export (formula->root, &look, NULL));
  append_bytes (all, surd_make_web_page (document, &page, remarks));
  append_mending (all, surd_convert_to_core (text, SURD_WHOLE_TEXT));
  append_mending (all, surd_mending_new_for_patch (text, presentation));
  append_mending (all, surd_mending_new_for_patch (text, strict));

  return g_string_free (all, FALSE);
}

/* The tool keeps C's numbers throughout, but in the window the engine runs in the user's locale. */
static void
test_engine (void)
{
  g_autofree char *plain = NULL;
  g_autofree char *comma = NULL;

  use_comma_locale ("C");
  comma = write_every_form ();
  use_plain_locale ();
  plain = write_every_form ();

  g_assert_cmpstr (comma, ==, plain);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (commands); i++)
    {
      g_autofree char *path = g_strconcat ("/po/numbers/same-bytes/", commands[i].name, NULL);

      g_test_add_data_func (path, GUINT_TO_POINTER (i), test_command);
    }
  g_test_add_func ("/po/numbers/times-are-json", test_times_are_json);
  g_test_add_func ("/po/numbers/option-takes-no-comma", test_option_takes_no_comma);
  g_test_add_func ("/po/numbers/engine-writes-the-same", test_engine);

  return g_test_run ();
}
