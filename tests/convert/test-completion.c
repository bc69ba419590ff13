/* What is offered at a cursor. In each text "|" is the cursor, and what stands between "‹" and it
 * is typed a key at a time into the rest, so the tree is as stale as it would be in the editor. */

#include <string.h>

#include "convert/surd-completion.h"

#define XHTML "<html xmlns='http://www.w3.org/1999/xhtml' xmlns:m='" SURD_MATHML_NAMESPACE "'>"

static SurdDocument *
type (const char *marked, gsize *cursor)
{
  g_auto (GStrv) halves = g_strsplit (marked, "|", 2);
  g_auto (GStrv) before = g_strsplit (halves[0], "‹", 2);
  g_autofree char *text = g_strconcat (before[0], halves[1], NULL);
  SurdDocument *document = surd_document_new (text, strlen (text));

  *cursor = strlen (before[0]);
  for (const char *p = before[1]; p != NULL && *p != '\0'; p = g_utf8_next_char (p))
    {
      gsize length = g_utf8_next_char (p) - p;

      surd_document_edit (document, (SurdRange){ *cursor, *cursor }, p, length);
      *cursor += length;
    }

  return document;
}

static SurdCompletion *
complete (const char *marked)
{
  gsize cursor;
  g_autoptr (SurdDocument) document = type (marked, &cursor);

  g_test_message ("%s", marked);

  return surd_complete (document, cursor, FALSE);
}

/* @expected is the labels, with spaces between; it ends with "…" where more may follow. */
static void
assert_offers (const char *marked, const char *expected)
{
  g_autoptr (SurdCompletion) completion = complete (marked);
  g_autoptr (GString) labels = g_string_new (NULL);

  for (guint i = 0; i < completion->offers->len; i++)
    g_string_append_printf (labels, "%s%s", i > 0 ? " " : "",
                            ((SurdOffer *) completion->offers->pdata[i])->label);
  if (g_str_has_suffix (expected, "…"))
    g_string_append (g_string_truncate (labels, strlen (expected) - strlen ("…")), "…");

  g_assert_cmpstr (labels->str, ==, expected);
}

/* @expected is the text once the first offer is in it, with templates as they are. */
static void
assert_writes (const char *marked, const char *expected)
{
  gsize cursor;
  g_autoptr (SurdDocument) document = type (marked, &cursor);
  g_autoptr (SurdCompletion) completion = surd_complete (document, cursor, FALSE);
  SurdText *text = surd_document_get_text (document);
  SurdRange all = { 0, surd_text_get_length (text) };
  g_autoptr (GString) result = g_string_new_len (surd_text_peek (text, all), (gssize) all.end);
  g_autofree char *written = NULL;
  const SurdOffer *offer;

  g_test_message ("%s", marked);
  g_assert_cmpuint (completion->offers->len, >, 0);
  offer = completion->offers->pdata[0];
  written = g_strconcat (completion->lead != NULL && offer->text == NULL ? completion->lead : "",
                         offer->text != NULL       ? offer->text
                         : offer->template != NULL ? offer->template
                                                   : offer->structure->tex,
                         NULL);
  g_string_erase (result, (gssize) completion->range.start,
                  (gssize) (completion->range.end - completion->range.start));
  g_string_insert (result, (gssize) completion->range.start, written);
  if (offer->text != NULL)
    g_string_insert (result, (gssize) (completion->range.start + strlen (written)) + offer->cursor,
                     "|");

  g_assert_cmpstr (result->str, ==, expected);
}

static void
test_elements_follow_their_parent (void)
{
  assert_offers ("<math><mrow>‹<|</mrow></math>", "mi mo mn mrow …");
  assert_offers ("<math><mrow>‹<mf|</mrow></math>", "mfrac mfenced");
  assert_offers ("<math><mrow>‹<sqr|</mrow></math>", "msqrt");
  assert_offers ("<math><mrow>‹<mt|</mrow></math>", "mtext mtable");
  assert_offers ("<math><mtable>‹<|</mtable></math>", "mtr mlabeledtr");
  assert_offers ("<math>‹<mtable><mtr><|</math>", "mtd");
  assert_offers ("<math><mi>‹<|</mi></math>", "mglyph malignmark");
  assert_offers ("<math><mmultiscripts><mi>x</mi>‹<mp|</mmultiscripts></math>", "mprescripts …");
  assert_offers ("<math><mrow>‹<mpr|</mrow></math>", "");
  assert_offers ("<math><semantics><mi>x</mi>‹<|</semantics></math>", "annotation annotation-xml");
  assert_offers ("<math><!-- ‹<m| --></math>", "");
}

static void
test_content_markup_is_offered_in_apply (void)
{
  assert_offers ("<math><apply>‹<|</apply></math>", "plus times …");
  assert_offers ("<math><apply><int/>‹<|</apply></math>", "apply ci cn …");
  assert_offers ("<math><apply><int/>‹<bv|</apply></math>", "bvar");
  assert_offers ("<math><vector>‹<logb|</vector></math>", "");
  assert_offers ("<math><piecewise>‹<|</piecewise></math>", "piece otherwise");
  assert_writes ("<math><apply>‹<sin|</apply></math>", "<math><apply><sin/></apply></math>");
}

static void
test_the_host_is_left_alone (void)
{
  assert_offers ("<!DOCTYPE html><p>‹<|</p>", "");
  assert_offers ("<!DOCTYPE html><p>‹<a|</p>", "");
  assert_offers ("<!DOCTYPE html><p>‹AT&T|</p>", "");
  assert_offers ("<!DOCTYPE html><p>‹C:\\alp|</p>", "");
  assert_offers ("<!DOCTYPE html><p>‹<a |</p>", "");
  assert_offers (XHTML "<a>‹2x|</a></html>", "");
  assert_offers ("<math><semantics><mi/><annotation>‹\\alp|</annotation></semantics></math>", "");
  assert_writes ("<!DOCTYPE html><p>‹<ma|</p>", "<!DOCTYPE html><p><math>|</math></p>");
  assert_writes (XHTML "<p>‹<ma|</p></html>", XHTML "<p><m:math>|</m:math></p></html>");
  assert_offers ("<!DOCTYPE html><p><math>‹<mf|</math></p>", "mfrac …");
  assert_offers (XHTML "<m:math><m:mrow>‹<m:mf|</m:mrow></m:math></html>", "mfrac mfenced");
}

static void
test_an_element_is_written_whole (void)
{
  assert_writes ("<math>‹<mfr|</math>",
                 "<math><mfrac>\n\t<mrow>$1</mrow>\n\t<mrow>$2</mrow>\n</mfrac></math>");
  assert_writes ("<math>‹<mi|<mn>1</mn></math>", "<math><mi>$1</mi><mn>1</mn></math>");
  assert_writes ("<math><mr‹o|>x</mr></math>", "<math><mrow|>x</mr></math>");
  assert_writes ("<math>‹<mrow><mi>x</mi></|</math>", "<math><mrow><mi>x</mi></mrow>|</math>");
}

static void
test_attributes_are_those_that_are_absent (void)
{
  assert_offers ("<math><mfrac‹ |/></math>", "linethickness class …");
  assert_offers ("<math><mo‹ ls|/></math>", "lspace");
  assert_offers ("<math><mo‹ ls| lspace='0'/></math>", "");
  assert_offers ("<math><mi‹ ls|/></math>", "");
  assert_offers ("<math><mo‹ | form='infix'/></math>", "fence largeop …");
  assert_writes ("<math>‹<mo str|</math>", "<math><mo stretchy=\"|\"</math>");
  assert_writes ("<math><mo str|='true'/></math>", "<math><mo stretchy|='true'/></math>");
}

static void
test_values_suit_their_attribute (void)
{
  assert_offers ("<math display='|'/>", "block inline");
  assert_offers ("<math><mi mathcolor='‹gr|'/></math>", "green gray");
  assert_offers ("<math><mspace width='‹thin|'/></math>", "thinmathspace …");
  assert_offers ("<math><mi id='a'/><mi id='b' xref='|'/><mi id='c'/></math>", "a c");
  assert_offers ("<math><ci id='a'/><share src='|'/></math>", "#a");
  assert_writes ("<math display='‹b|'/>", "<math display='block'|/>");
  assert_writes ("<math‹ display=b|></math>", "<math display=\"block\"|></math>");
  assert_writes ("<math><mtable columnalign='left ‹r| left'/></math>",
                 "<math><mtable columnalign='left right| left'/></math>");
}

static void
test_entities_show_their_glyph (void)
{
  g_autoptr (SurdCompletion) completion = complete ("<math><mi>‹&alp|</mi></math>");

  g_assert_cmpstr (((SurdOffer *) completion->offers->pdata[0])->glyph, ==, "α");
  assert_writes ("<math><mi>‹&alp|</mi></math>", "<math><mi>&alpha;|</mi></math>");
  assert_writes ("<math>‹a&lt|</math>", "<math><mi>a</mi><mo>&lt;</mo></math>");
  assert_writes ("<math alttext='‹&alp|'/>", "<math alttext='&alpha;|'/>");
}

static void
test_symbols_are_characters_or_tokens (void)
{
  assert_writes ("<math><mi>‹\\alp|</mi></math>", "<math><mi>α|</mi></math>");
  assert_writes ("<math>‹\\alp|</math>", "<math><mi>α</mi></math>");
  assert_writes ("<math>‹\\le|</math>", "<math><mo>≤</mo></math>");
  assert_writes ("<math>‹\\sin|</math>", "<math><mi>sin</mi><mo>&#x2061;</mo></math>");
  assert_writes ("<math>‹\\realnumbers|</math>", "<math><mi>ℝ</mi></math>");
  assert_writes ("<math>‹\\almostequal|</math>", "<math><mo>≈</mo></math>");
  assert_writes ("<math>‹\\frakturcapitala|</math>", "<math><mi>𝔄</mi></math>");
  assert_writes ("<math>‹-b\\pm|</math>", "<math><mo>−</mo><mi>b</mi><mo>±</mo></math>");
  assert_writes ("<math>‹x=\\f|</math>", "<math><mi>x</mi><mo>=</mo>frac</math>");
  assert_offers ("<math><mi>‹\\sqrt|</mi></math>", "");
  assert_writes ("<math>‹\\alpha+\\bet|</math>", "<math><mi>α</mi><mo>+</mo><mi>β</mi></math>");
}

static void
test_shorthand_is_read_as_tokens (void)
{
  static const char *const cases[][2] = {
    { "2a", "<mn>2</mn><mi>a</mi>" },
    { "b - 4.5ac ", "<mi>b</mi><mo>−</mo><mn>4.5</mn><mi>a</mi><mi>c</mi>" },
    { "x>=$", "<mi>x</mi><mo>≥</mo><mo>$$</mo>" },
    { "sinhx", "<mi>sinh</mi><mo>&#x2061;</mo><mi>x</mi>" },
    { "sin^2x", "<msup><mi>sin</mi><mn>2</mn></msup><mo>&#x2061;</mo><mi>x</mi>" },
    { "f(x)", "<mi>f</mi><mrow><mo>(</mo><mi>x</mi><mo>)</mo></mrow>" },
    { "(x", "<mo>(</mo><mi>x</mi>" },
    { "x^2_i", "<msubsup><mi>x</mi><mi>i</mi><mn>2</mn></msubsup>" },
    { "e^-x", "<msup><mi>e</mi><mrow><mo>−</mo><mi>x</mi></mrow></msup>" },
    { "a_(n+1)", "<msub><mi>a</mi><mrow><mi>n</mi><mo>+</mo><mn>1</mn></mrow></msub>" },
    { "e^", "<msup><mi>e</mi><mrow>$1</mrow></msup>" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *marked = g_strdup_printf ("<math><mn>1</mn> ‹%s|</math>", cases[i][0]);
      g_autofree char *expected = g_strdup_printf ("<math><mn>1</mn> %s</math>", cases[i][1]);

      assert_writes (marked, expected);
    }

  assert_writes ("<math><mfrac>‹2a|</mfrac></math>",
                 "<math><mfrac><mrow><mn>2</mn><mi>a</mi></mrow></mfrac></math>");
  assert_offers ("<math>‹if|</math>", "<mi>i</mi><mi>f</mi> <mi>if</mi> <mtext>if</mtext>");
  assert_offers (
      "<math>‹where|</math>",
      "<mtext>where</mtext> <mi>w</mi><mi>h</mi><mi>e</mi><mi>r</mi><mi>e</mi> <mi>where</mi>");
  assert_offers ("<math><mi>‹2a|</mi></math>", "");
  assert_offers ("<math><mtable>‹2a|</mtable></math>", "");
}

static void
test_any_shorthand_makes_well_formed_markup (void)
{
  static const char *const keys[] = { "(",       ")",       "^",       "_",      "-",     " ",
                                      "x",       "1",       ".",       "sin",    ">",     "é",
                                      "'",       "{",       "}",       "[",      "‖",     "$",
                                      "\\frac ", "\\sqrt ", "\\text ", "\\sum ", "\\hat " };
  g_autoptr (GRand) random = g_rand_new_with_seed (9);

  for (guint i = 0; i < 1500; i++)
    {
      g_autoptr (GString) marked = g_string_new ("<math>‹y");
      g_autoptr (SurdCompletion) completion = NULL;
      g_autoptr (SurdDocument) document = NULL;
      g_autofree char *markup = NULL;

      for (int n = g_rand_int_range (random, 1, 9); n > 0; n--)
        g_string_append (marked, keys[g_rand_int_range (random, 0, G_N_ELEMENTS (keys))]);
      completion = complete (g_string_append (marked, "|</math>")->str);
      markup = g_strdup_printf ("<math>%s</math>",
                                ((SurdOffer *) completion->offers->pdata[0])->template);
      document = surd_document_new (markup, strlen (markup));
      g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
    }
}

static void
assert_described (const char *marked, const char *expected)
{
  gsize byte;
  g_autoptr (SurdDocument) document = type (marked, &byte);
  g_autofree char *description = surd_describe_place (document, byte);

  g_assert_cmpstr (description, ==, expected);
}

static void
test_names_are_described (void)
{
  assert_described ("<math><|msqrt/></math>", "A square root.\nIn MathML Core.");
  assert_described ("<math><mfenced></mfe|nced></math>",
                    "A list in brackets.\nNot in MathML Core.");
  assert_described ("<math><mtd row|span='2'/></math>",
                    "How many rows the cell covers.\nIn MathML Core.");
  assert_described ("<math><mo>&#x2|211;</mo></math>", "U+2211 N-ARY SUMMATION");
  assert_described ("<math><mi>&a|gr;</mi></math>",
                    "U+03B1 GREEK SMALL LETTER ALPHA\n"
                    "Not in MathML Core: only the DTD of MathML 2 has this name.");
  assert_described ("<math><mi>|mi</mi></math>", NULL);
  assert_described (XHTML "<|a/></html>", NULL);
}

static void
test_symbol_leaves_open_shorthand_open (void)
{
  assert_writes ("<math>‹e^(i\\pi|</math>", "<math>e^(iπ|</math>");
  assert_writes ("<math>‹(\\sin|</math>", "<math>(\\sin |</math>");
  assert_writes ("<math>‹e^(i\\frac|</math>",
                 "<math><msup><mi>e</mi><mrow><mi>i</mi>$1</mrow></msup>frac</math>");
}

static void
test_less_than_is_a_sign_where_it_begins_no_tag (void)
{
  assert_writes ("<math>‹a<b|</math>", "<math><mi>a</mi><mo>&lt;</mo><mi>b</mi></math>");
  assert_writes ("<math><mi>a</mi>‹<=1|</math>", "<math><mi>a</mi><mo>≤</mo><mn>1</mn></math>");
  assert_writes ("<math>‹0<m<\\pi|</math>",
                 "<math><mn>0</mn><mo>&lt;</mo><mi>m</mi><mo>&lt;</mo><mi>π</mi></math>");
  assert_offers ("<math>‹a<msq|</math>", "msqrt");
  assert_offers ("<math>‹a<m|</math>", "m…");
}

static void
test_sign_after_an_operator_is_a_prefix (void)
{
  assert_writes ("<math><mo>=</mo> ‹-x|</math>",
                 "<math><mo>=</mo> <mo form=\"prefix\">−</mo><mi>x</mi></math>");
  assert_writes ("<math><mo>!</mo>‹-x|</math>", "<math><mo>!</mo><mo>−</mo><mi>x</mi></math>");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/completion/elements-follow-their-parent",
                   test_elements_follow_their_parent);
  g_test_add_func ("/convert/completion/content-markup-is-offered-in-apply",
                   test_content_markup_is_offered_in_apply);
  g_test_add_func ("/convert/completion/the-host-is-left-alone", test_the_host_is_left_alone);
  g_test_add_func ("/convert/completion/an-element-is-written-whole",
                   test_an_element_is_written_whole);
  g_test_add_func ("/convert/completion/attributes-are-those-that-are-absent",
                   test_attributes_are_those_that_are_absent);
  g_test_add_func ("/convert/completion/values-suit-their-attribute",
                   test_values_suit_their_attribute);
  g_test_add_func ("/convert/completion/entities-show-their-glyph", test_entities_show_their_glyph);
  g_test_add_func ("/convert/completion/symbols-are-characters-or-tokens",
                   test_symbols_are_characters_or_tokens);
  g_test_add_func ("/convert/completion/shorthand-is-read-as-tokens",
                   test_shorthand_is_read_as_tokens);
  g_test_add_func ("/convert/completion/any-shorthand-makes-well-formed-markup",
                   test_any_shorthand_makes_well_formed_markup);
  g_test_add_func ("/convert/completion/names-are-described", test_names_are_described);
  g_test_add_func ("/convert/completion/symbol-leaves-open-shorthand-open",
                   test_symbol_leaves_open_shorthand_open);
  g_test_add_func ("/convert/completion/less-than-is-a-sign-where-it-begins-no-tag",
                   test_less_than_is_a_sign_where_it_begins_no_tag);
  g_test_add_func ("/convert/completion/sign-after-an-operator-is-a-prefix",
                   test_sign_after_an_operator_is_a_prefix);

  return g_test_run ();
}
