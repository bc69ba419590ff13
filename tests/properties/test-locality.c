/* An edit lays out and parses an amount that does not grow with the document. */

#include <string.h>

#include "layout/surd-layout.h"

#define N_ROWS 400

/* Each keystroke of each edit below keeps within these. The table has over 5,000 boxes and 60 kB.
 */
#define MAX_BOXES 30
#define MAX_BYTES 1500

typedef struct
{
  const char *name;
  const char
      *anchor; /* the edit is made where this first stands after the middle, or else anywhere */
  gsize offset;
  gsize n_deleted;
  const char *typed;
} Case;

#define ROW                                                                                        \
  "<mtr><mtd><mn>1</mn></mtd><mtd><mo>(</mo><mfrac><mi>a</mi><mi>b</mi></mfrac><mo>)</mo><mo>+</"  \
  "mo><msup><mi>x</mi><mn>2</mn></msup></mtd></mtr>\n"

static const Case cases[] = {
  { "digit", "<mn>2", 4, 0, "123" },
  { "attribute-of-a-token", "<mi>x", 3, 0, " mathvariant=\"normal\"" },
  { "attribute-of-the-table", "<mtable", 7, 0, " class=\"large\" mathcolor=\"red\"" },
  { "attribute-of-math", "<math", 5, 0, " alttext=\"a table\"" },
  { "new-child", "<msup>", 0, 0, "<msqrt><mi>y</mi></msqrt>" },
  { "deleted-child", "<mo>+</mo>", 0, 10, "" },
  { "new-row", "<mtr>", 0, 0, ROW },
  { "deleted-row", "<mtr>", 0, sizeof ROW - 1, "" },
  { "unclosed-tag", "<mtr>", 0, 0, "<mtr><mtd><mi" },
  { "unclosed-attribute", "<mfrac>", 6, 0, " linethickness=\"2" },
  { "unclosed-comment", "<mtr>", 0, 0, "<!-- to do" },
  { "unclosed-cdata", "<mi>a", 4, 0, "<![CDATA[ a < b" },
  { "stray-end-tag", "<mtr>", 0, 0, "</mtable>" },
  { "renamed-table", "<mtable", 2, 0, "x" },
  { "comment-before-all", "<math", 0, 0, "<!-- a table -->" },
};

typedef struct
{
  GString *text;
  SurdDocument *document;
  SurdLayout *layout;
} Editor;

static void
editor_init (Editor *editor, GString *text, guint profile)
{
  editor->text = text;
  editor->document = surd_document_new (text->str, text->len);
  editor->layout =
      surd_layout_new (editor->document, &(SurdLayoutOptions){ surd_profile_get (profile),
                                                               surd_font_get_default (NULL), 20 });
  surd_layout_get_formula (editor->layout, 0);
}

static void
editor_clear (Editor *editor)
{
  surd_layout_free (editor->layout);
  surd_document_free (editor->document);
  g_string_free (editor->text, TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Editor, editor_clear)

static GString *
repeat (const char *before, const char *middle, guint count, const char *after)
{
  GString *text = g_string_new (before);

  while (count-- > 0)
    g_string_append (text, middle);

  return g_string_append (text, after);
}

static GString *
large_table (void)
{
  return repeat ("<math xmlns='" SURD_MATHML_NAMESPACE "'><mtable>\n", ROW, N_ROWS,
                 "</mtable></math>\n");
}

static void
edit (Editor *editor, gsize at, gsize n_deleted, const char *inserted, gsize length)
{
  surd_document_edit (editor->document, (SurdRange){ at, at + n_deleted }, inserted, length);
  surd_layout_get_formula (editor->layout, 0);
}

static void
edit_locally (Editor *editor, gsize at, gsize n_deleted, const char *inserted, gsize length)
{
  edit (editor, at, n_deleted, inserted, length);
  g_assert_cmpuint (surd_layout_get_n_laid_out (editor->layout), <=, MAX_BOXES);
  g_assert_cmpuint (surd_document_get_bytes_parsed (editor->document), <=, MAX_BYTES);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;

  for (guint profile = 0; profile < SURD_N_PROFILES; profile++)
    {
      g_auto (Editor) editor = { 0 };
      gsize length = strlen (c->typed);
      const char *text;
      const char *anchor;
      gsize at;

      editor_init (&editor, large_table (), profile);
      text = editor.text->str;
      anchor = strstr (text + editor.text->len / 2, c->anchor);
      at = (anchor != NULL ? anchor : strstr (text, c->anchor)) - text + c->offset;

      /* A key at a time, undone at once; then pasted, and deleted a key at a time. */
      for (gsize i = 0; i < c->n_deleted; i++)
        edit_locally (&editor, at, 1, "", 0);
      for (gsize i = 0; i < length; i++)
        edit_locally (&editor, at + i, 0, c->typed + i, 1);
      edit_locally (&editor, at, length, text + at, c->n_deleted);
      g_assert_cmpuint (surd_document_get_n_faults (editor.document), ==, 0);

      edit_locally (&editor, at, c->n_deleted, c->typed, length);
      for (gsize i = length; i > 0; i--)
        edit_locally (&editor, at + i - 1, 1, "", 0);
    }
}

static void
test_wrapping (void)
{
  g_auto (Editor) editor = { 0 };
  gsize start;
  gsize end;

  editor_init (&editor, large_table (), 0);
  start = strstr (editor.text->str, "<mtable>") - editor.text->str;
  end = strstr (editor.text->str, "</math>") - editor.text->str;

  edit_locally (&editor, end, 0, "</mrow>", 7);
  edit_locally (&editor, start, 0, "<mrow>", 6);
  g_assert_cmpuint (surd_document_get_n_faults (editor.document), ==, 0);
  g_assert_cmpstr (
      surd_box_get_element (surd_box_get_child (surd_layout_get_formula (editor.layout, 0), 0))
          ->name,
      ==, "mrow");
}

static void
test_long_row (void)
{
  g_auto (Editor) editor = { 0 };

  editor_init (&editor, repeat ("<math>", "<mn>1</mn><mo>+</mo>", 2000, "</math>"), 1);
  edit (&editor, strlen ("<math><mn>"), 0, "7", 1);
  g_assert_cmpuint (surd_layout_get_n_laid_out (editor.layout), ==, 2);

  /* The operator that is now first becomes a prefix. */
  edit (&editor, strlen ("<math>"), strlen ("<mn>71</mn>"), "", 0);
  g_assert_cmpuint (surd_layout_get_n_laid_out (editor.layout), ==, 2);
}

static void
test_white_space (void)
{
  g_auto (Editor) editor = { 0 };

  editor_init (&editor, g_string_new ("<math>\n<mi>x</mi>\n<mi>y</mi></math>"), 0);
  edit (&editor, strlen ("<math>\n<mi>x</mi>\n"), 0, "  ", 2);
  g_assert_cmpuint (surd_layout_get_n_laid_out (editor.layout), ==, 0);
}

/* Each level stretches the one within it twice, which without a cache would cost 2^depth. */
static void
test_nested_operators (void)
{
  const guint depth = 40;
  GString *text = repeat ("<math>", "<munder><mo>→</mo>", depth, "<mo>→</mo>");
  g_autoptr (GString) closing = repeat ("", "</munder>", depth, "</math>");
  g_auto (Editor) editor = { 0 };

  editor_init (&editor, g_string_append (text, closing->str), 1);
  g_assert_cmpuint (surd_layout_get_n_laid_out (editor.layout), <, 12 * depth);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/properties/locality/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/properties/locality/wrapping-keeps-the-table", test_wrapping);
  g_test_add_func ("/properties/locality/long-row-lays-out-two-boxes", test_long_row);
  g_test_add_func ("/properties/locality/indentation-lays-out-nothing", test_white_space);
  g_test_add_func ("/properties/locality/nested-operators-are-linear", test_nested_operators);

  return g_test_run ();
}
