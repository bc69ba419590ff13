/* Inserting structures, and moving through their slots. */

#include "driver.h"

#include "app/editor/surd-insertion.h"
#include "app/editor/surd-tab-stops.h"
#include "app/model/surd-buffer.h"

#define X "<mi>x</mi>"
#define Y "<mi>y</mi>"
#define ROW "<mrow></mrow>"
#define HERE "<mrow>|</mrow>"
#define MATH(content) "<math>" content "</math>"
#define XMLNS "=\"" SURD_MATHML_NAMESPACE "\""

/* A bar is the cursor, and two are the ends of the selection. What is inserted is a structure's TeX
 * name, or a template. */
typedef struct
{
  const char *name;
  const char *before;
  const char *inserted;
  const char *after;
} Case;

static const Case cases[] = {
  { "at-the-cursor", MATH (X "|"), "frac", MATH (X "<mfrac>" HERE ROW "</mfrac>") },
  { "wraps-an-element", MATH ("|" X "|"), "frac", MATH ("<mfrac>" X HERE "</mfrac>") },
  { "wraps-a-run", MATH ("|" X Y "|"), "frac",
    MATH ("<mfrac><mrow>" X Y "</mrow>" HERE "</mfrac>") },
  { "wraps-whole-elements", MATH ("<mi>|x</mi><m|i>y</mi>"), "sqrt",
    MATH ("<msqrt>" X Y "</msqrt>|") },
  { "wraps-a-formulas-content", "|" MATH (X) "|", "sqrt", MATH ("<msqrt>" X "</msqrt>|") },
  { "wraps-arguments-with-their-element", MATH ("<msup>|" X Y "|</msup>"), "sqrt",
    MATH ("<msqrt><msup>" X Y "</msup></msqrt>|") },
  { "operand-follows-a-sum", MATH ("|" X "|"), "sumover",
    MATH ("<munder><mo>∑</mo>" HERE "</munder>" X) },
  { "text-takes-no-elements", MATH ("|" X "|"), "text", MATH (X "<mtext>|</mtext>") },
  { "script-takes-a-base", MATH (Y X "|"), "sup", MATH (Y "<msup>" X HERE "</msup>") },
  { "script-takes-its-token", MATH ("<mi>x|</mi>"), "sub", MATH ("<msub>" X HERE "</msub>") },
  { "script-leaves-a-sign", MATH ("<mo>+</mo>|"), "sup",
    MATH ("<mo>+</mo><msup>" HERE ROW "</msup>") },
  { "steps-out-of-a-token", MATH ("<mi>|x</mi>"), Y, MATH (X Y "|") },
  { "steps-out-of-a-tag", "<ma|th>" X "</math>", Y, MATH (Y "|" X) },
  { "steps-out-of-a-comment", MATH ("<!-- > | -->"), Y, MATH ("<!-- >  -->" Y "|") },
  { "replaces-an-empty-token", MATH ("<mi>|</mi>"), Y, MATH (Y "|") },
  { "replaces-the-selection", MATH ("|" X "|"), Y, MATH (Y "|") },
  { "keeps-what-is-partly-selected", MATH ("<mn>1|2|</mn>"), Y, MATH ("<mn>12</mn>" Y "|") },
  { "opens-an-empty-tag", MATH ("<mr|ow/>"), Y, MATH ("<mrow>" Y "|</mrow>") },
  { "keeps-the-number-of-arguments", MATH ("<msup>" X "|" X "</msup>"), Y,
    MATH ("<msup><mrow>" X Y "|</mrow>" X "</msup>") },
  { "joins-the-first-argument", MATH ("<msup>|" X X "</msup>"), Y,
    MATH ("<msup><mrow>" Y "|" X "</mrow>" X "</msup>") },
  { "goes-into-a-cell", MATH ("<mtable><mtr><mtd/></mtr>|</mtable>"), Y,
    MATH ("<mtable><mtr><mtd>" Y "|</mtd></mtr></mtable>") },
  { "goes-into-the-only-formula", "|" MATH (X) "\n", Y, MATH (X Y "|") "\n" },
  { "makes-a-formula", "<p>a |</p>", Y, "<p>a <math xmlns" XMLNS ">" Y "|</math></p>" },
  { "starts-a-document", "|", "sqrt", "<math xmlns" XMLNS "><msqrt>|</msqrt></math>" },
  { "takes-the-prefix", "<m:math xmlns:m" XMLNS ">|</m:math>", "sqrt",
    "<m:math xmlns:m" XMLNS "><m:msqrt>|</m:msqrt></m:math>" },
  { "takes-the-indentation", MATH ("\r\n\t" X "|\r\n"), "frac",
    MATH ("\r\n\t" X "\r\n\t<mfrac>\r\n\t\t" HERE "\r\n\t\t" ROW "\r\n\t</mfrac>\r\n") },
  { "opens-a-slot-onto-lines", MATH ("\n  " HERE "\n"), "frac",
    MATH ("\n  <mrow>\n    <mfrac>\n      " HERE "\n      " ROW "\n    </mfrac>\n  </mrow>\n") },
  { "indents-what-it-wraps", MATH ("\n |" X "\n " Y "|\n"), "sqrt",
    MATH ("\n <msqrt>\n  " X "\n  " Y "\n </msqrt>|\n") },
  { "dollar-is-text", MATH ("|"), "<mo>$$</mo>", MATH ("<mo>$</mo>|") },
};

static GtkTextView *
make_view (const char *marked)
{
  g_auto (GStrv) parts = g_strsplit (marked, "|", 3);
  g_autofree char *text = g_strjoinv ("", parts);
  g_autoptr (SurdBuffer) buffer = surd_buffer_new (text);
  GtkTextView *view =
      g_object_ref_sink (GTK_TEXT_VIEW (gtk_text_view_new_with_buffer (GTK_TEXT_BUFFER (buffer))));
  gsize start = strlen (parts[0]);

  surd_buffer_select_range (
      buffer, (SurdRange){ start, start + (parts[2] != NULL ? strlen (parts[1]) : 0) });
  surd_tab_stops_attach (view);
  return view;
}

static void
assert_marked (GtkTextView *view, const char *expected)
{
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  g_autofree char *text = surd_buffer_dup_text (buffer);
  g_autoptr (GString) marked = g_string_new (text);

  g_string_insert_c (marked, (gssize) surd_buffer_get_selected_range (buffer).end, '|');
  g_assert_cmpstr (marked->str, ==, expected);
}

static void
insert (GtkTextView *view, const char *what)
{
  if (what[0] == '<')
    surd_insert_template (view, what);
  else
    surd_insert_structure (view, surd_structure_from_tex (what), 2, 2);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (GtkTextView) view = make_view (c->before);
  SurdBuffer *buffer = SURD_BUFFER (gtk_text_view_get_buffer (view));
  g_autofree char *original = surd_buffer_dup_text (buffer);
  g_autofree char *undone = NULL;

  insert (view, c->inserted);
  assert_marked (view, c->after);

  gtk_text_buffer_undo (GTK_TEXT_BUFFER (buffer));
  undone = surd_buffer_dup_text (buffer);
  g_assert_cmpstr (undone, ==, original);
}

static void
test_own_undo_step (void)
{
  g_autoptr (GtkTextView) view = make_view (MATH ("|"));

  insert (view, X);
  insert (view, Y);
  gtk_text_buffer_undo (gtk_text_view_get_buffer (view));
  assert_marked (view, MATH (X "|"));
}

static void
test_nested_stops (void)
{
  g_autoptr (GtkTextView) view = make_view (MATH ("|"));

  insert (view, "frac");
  insert (view, X);
  insert (view, "sqrt");
  insert (view, Y);
  g_assert_true (surd_tab_stops_move (view, TRUE));
  assert_marked (view, MATH ("<mfrac><mrow>" X "<msqrt>" Y "</msqrt>|</mrow>" ROW "</mfrac>"));
  g_assert_true (surd_tab_stops_move (view, FALSE));
  assert_marked (view, MATH ("<mfrac><mrow>" X "<msqrt>" Y "|</msqrt></mrow>" ROW "</mfrac>"));
  for (guint i = 0; i < 3; i++)
    g_assert_true (surd_tab_stops_move (view, TRUE));
  assert_marked (view, MATH ("<mfrac><mrow>" X "<msqrt>" Y "</msqrt></mrow>" ROW "</mfrac>|"));
  g_assert_false (surd_tab_stops_move (view, FALSE));
}

static void
test_stops_end (void)
{
  g_autoptr (GtkTextView) view = make_view (MATH (X "|"));

  insert (view, "frac");
  surd_buffer_select_range (SURD_BUFFER (gtk_text_view_get_buffer (view)), (SurdRange){ 0, 0 });
  g_assert_false (surd_tab_stops_move (view, TRUE));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/insertion/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/insertion/is-an-undo-step-of-its-own", test_own_undo_step);
  g_test_add_func ("/insertion/stops-nest", test_nested_stops);
  g_test_add_func ("/insertion/stops-end-when-the-cursor-leaves", test_stops_end);

  return g_test_run ();
}
