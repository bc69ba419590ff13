/* In these texts "|" is the place that is asked about, and "{…}" is typed after the rest is read.
 */

#include <string.h>

#include "document/surd-locus.h"

typedef struct
{
  const char *name;
  const char *text;
  SurdLocusKind kind;
  const char *word;
  const char *tag_name;
  const char *attribute;
  const char *open;
} Case;

static const Case cases[] = {
  { "text", "<math><mi>a b|c</mi></math>", SURD_LOCUS_TEXT, "bc", "", "", "mi" },
  { "between-tags", "<math><mi>a</mi>|<mn>1</mn></math>", SURD_LOCUS_TEXT, "", "", "", "math" },
  { "outside", "<math></math>|", SURD_LOCUS_TEXT, "", "", "", "" },
  { "empty-document", "|", SURD_LOCUS_TEXT, "", "", "", "" },
  { "after-reference", "<mi>&pi;{\\al|}</mi>", SURD_LOCUS_TEXT, "\\al", "", "", "mi" },
  { "start-name", "<math><m|i>a</mi></math>", SURD_LOCUS_START_NAME, "mi", "mi", "", "math" },
  { "bare-less-than", "<mrow>{<|}<mi>a</mi></mrow>", SURD_LOCUS_START_NAME, "", "", "", "mrow" },
  { "prefix", "<m:mrow>{<m:m|}</m:mrow>", SURD_LOCUS_START_NAME, "m:m", "m:m", "", "m:mrow" },
  { "less-than-in-prose", "<mi>{a < b|}</mi>", SURD_LOCUS_TEXT, "b", "", "", "mi" },
  { "in-tag", "<math>{<mo |}</math>", SURD_LOCUS_IN_TAG, "", "mo", "", "math" },
  { "after-value", "<mo a='b'|></mo>", SURD_LOCUS_IN_TAG, "", "mo", "", "" },
  { "attribute", "<mo{ fo|}>+</mo>", SURD_LOCUS_ATTRIBUTE_NAME, "fo", "mo", "fo", "" },
  { "value", "<mo a='b c|>'/>", SURD_LOCUS_ATTRIBUTE_VALUE, "c", "mo", "a", "" },
  { "value-to-come", "<mo{ a=|} b='c'/>", SURD_LOCUS_ATTRIBUTE_VALUE, "", "mo", "a", "" },
  { "open-value", "<a>{<b c='d|}<e f='g'/></a>", SURD_LOCUS_ATTRIBUTE_VALUE, "d", "b", "c", "a" },
  { "end-name", "<math><mi>a</m|i></math>", SURD_LOCUS_END_NAME, "mi", "mi", "", "mi" },
  { "new-end-tag", "<math>{<mrow><mi>a</mi></|}</math>", SURD_LOCUS_END_NAME, "", "", "", "mrow" },
  { "reference", "<mi>&al|pha;</mi>", SURD_LOCUS_REFERENCE, "&alpha;", "", "", "mi" },
  { "reference-in-value", "<mi a='{&|}'/>", SURD_LOCUS_REFERENCE, "&", "mi", "a", "" },
  { "comment", "<mi><!-- <b| --></mi>", SURD_LOCUS_SECTION, "", "", "", "mi" },
  { "open-comment", "<mi>{<!-- <b|}</mi>", SURD_LOCUS_SECTION, "", "", "", "mi" },
  { "after-comment", "<mi><!-- <b> -->|</mi>", SURD_LOCUS_TEXT, "", "", "", "mi" },
  { "cdata", "<mi><![CDATA[<b|]]></mi>", SURD_LOCUS_SECTION, "", "", "", "mi" },
  { "doctype", "<!DOCTYPE a [<!ENTITY b '<c|/>'>]><a/>", SURD_LOCUS_SECTION, "", "", "", "" },
  { "page", "<html><p>a<br><math></math>|</p></html>", SURD_LOCUS_TEXT, "", "", "", "p" },
  { "after-a-script-in-capitals", "<html><p><SCRIPT>a</SCRIPT>b|", SURD_LOCUS_TEXT, "b", "", "",
    "p" },
  { "script", "<html><script>a<b|</script></html>", SURD_LOCUS_SECTION, "", "", "", "script" },
};

static gssize
take_sign (GString *text, char sign)
{
  const char *found = strchr (text->str, sign);

  if (found == NULL)
    return -1;

  g_string_erase (text, found - text->str, 1);
  return found - text->str;
}

static SurdDocument *
prepare (const char *marked, SurdLocus *locus)
{
  g_autoptr (GString) text = g_string_new (marked);
  g_autofree char *typed = NULL;
  gssize start = take_sign (text, '{');
  gssize place = take_sign (text, '|');
  gssize end = take_sign (text, '}');
  SurdDocument *document;

  if (start >= 0)
    {
      typed = g_strndup (text->str + start, end - start);
      g_string_erase (text, start, end - start);
    }

  document = surd_document_new (text->str, text->len);
  for (gssize i = start; i < end; i++)
    surd_document_edit (document, (SurdRange){ i, i }, typed + (i - start), 1);
  *locus = surd_locus_find (document, place);

  return document;
}

static void
assert_text (SurdDocument *document, SurdRange range, const char *expected)
{
  g_autofree char *text = surd_document_dup_text (document, range);

  g_assert_cmpstr (text, ==, expected);
}

static void
test_case (gconstpointer data)
{
  const Case *expected = data;
  SurdLocus locus;
  g_autoptr (SurdDocument) document = prepare (expected->text, &locus);

  g_assert_cmpint (locus.kind, ==, expected->kind);
  assert_text (document, locus.word, expected->word);
  assert_text (document, locus.name, expected->tag_name);
  assert_text (document, locus.attribute, expected->attribute);
  assert_text (document, locus.open, expected->open);
}

/* -1 if there is none. */
static gssize
find_partner (const char *marked)
{
  SurdLocus locus;
  g_autoptr (SurdDocument) document = prepare (marked, &locus);
  SurdRange name;

  return surd_locus_find_partner (document, &locus, &name) ? (gssize) name.start : -1;
}

static gboolean
lacks_end_tag (const char *marked)
{
  SurdLocus locus;
  g_autoptr (SurdDocument) document = prepare (marked, &locus);

  return surd_locus_lacks_end_tag (document, &locus);
}

static void
test_partners (void)
{
  g_assert_cmpint (find_partner ("<a|><a></a></a>"), ==, strlen ("<a><a></a></"));
  g_assert_cmpint (find_partner ("<a><a></a></a|>"), ==, strlen ("<"));
  g_assert_cmpint (find_partner ("<a{ b|}><a></a></a>"), ==, strlen ("<a b><a></a></"));
  g_assert_cmpint (find_partner ("<html><P|></p></html>"), ==, strlen ("<html><P></"));
  g_assert_cmpint (find_partner ("<a><a|/></a>"), ==, -1);
  g_assert_cmpint (find_partner ("<a>{<a|>}</a>"), ==, -1);
  g_assert_cmpint (find_partner ("<a>{</b|>}</a>"), ==, -1);
}

static void
test_missing_end_tags (void)
{
  g_assert_true (lacks_end_tag ("<mrow>{<mrow|}</mrow>"));
  g_assert_true (lacks_end_tag ("<math>{<mrow><mi>a</mi></|}</math>"));
  g_assert_true (lacks_end_tag ("<html><div>{<div|}</div></html>"));
  g_assert_false (lacks_end_tag ("<math>{<mrow|}<mi>a</mi></mrow></math>"));
  g_assert_false (lacks_end_tag ("<math><mi>a{</|}</mi></math>"));
  g_assert_false (lacks_end_tag ("<html>{<br|}</html>"));
}

static void
test_far_end_tag (void)
{
  g_autoptr (GString) marked = g_string_new ("<math{ a|}>");

  for (guint i = 0; i < 10000; i++)
    g_string_append (marked, "<mi>a</mi>");
  g_string_append (marked, "</math>");

  g_assert_false (lacks_end_tag (marked->str));
  g_assert_cmpint (find_partner (marked->str), ==, marked->len - strlen ("{|}math>"));
}

static void
ask_everywhere (SurdDocument *document)
{
  gsize length = surd_text_get_length (surd_document_get_text (document));

  for (gsize byte = 0; byte <= length; byte++)
    {
      SurdLocus locus = surd_locus_find (document, byte);
      SurdRange partner;

      g_assert_true (locus.word.start <= byte && byte <= locus.word.end);
      g_assert_cmpuint (MAX (locus.word.end, locus.tag.end), <=, length);
      g_assert_cmpuint (locus.open.end, <=, byte);
      if (surd_locus_find_partner (document, &locus, &partner))
        g_assert_true (partner.end <= length && (partner.start < byte) == locus.is_end);
      if (locus.tag.end == 0 && locus.open.end == 0)
        g_assert_false (surd_locus_lacks_end_tag (document, &locus));
      else
        surd_locus_lacks_end_tag (document, &locus);
    }
}

static void
test_any_text_has_an_answer (void)
{
  static const char *const starts[] = {
    "<!DOCTYPE a [<!ENTITY e '<mi>x</mi>'>]><math><mi a='b'>c</mi>&e;</math>",
    "<html><p>a<math><MI a=b>c</mi></math><style>d</style></html>",
  };
  static const char *const pieces[] = { "",  "<", ">",    "/",   "</",   "=",     "'",
                                        " ", "&", "<!--", "-->", "<mi>", "</mi>", "<math>" };
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  for (guint round = 0; round < 200; round++)
    {
      const char *start = starts[round % G_N_ELEMENTS (starts)];
      g_autoptr (SurdDocument) document = surd_document_new (start, strlen (start));

      for (guint i = 0; i < 8; i++)
        {
          int length = (int) surd_text_get_length (surd_document_get_text (document));
          int place = g_rand_int_range (random, 0, length + 1);
          int end = place + g_rand_int_range (random, 0, 3);
          const char *piece = pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))];

          surd_document_edit (document, (SurdRange){ place, MIN (end, length) }, piece,
                              strlen (piece));
          ask_everywhere (document);
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/document/locus/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/document/locus/partners", test_partners);
  g_test_add_func ("/document/locus/missing-end-tags", test_missing_end_tags);
  g_test_add_func ("/document/locus/far-end-tag", test_far_end_tag);
  g_test_add_func ("/document/locus/any-text-has-an-answer", test_any_text_has_an_answer);

  return g_test_run ();
}
