#include <string.h>

#include "outline.h"

typedef struct
{
  const char *name;
  const char *text;
  SurdFaultKind kind; /* these two are of the first fault */
  const char *underlined;
  const char *outline;
} Case;

static const Case cases[] = {
  { "less-than", "<math><mo><</mo><mi>b</mi></math>", SURD_FAULT_STRAY_LESS_THAN, "<",
    "math(mo:< mi:b)" },
  { "ampersand", "<math><mo>&</mo><mi>b</mi></math>", SURD_FAULT_STRAY_AMPERSAND, "&",
    "math(mo:& mi:b)" },
  { "unknown-entity", "<math><mi>&alhpa;</mi></math>", SURD_FAULT_UNKNOWN_ENTITY, "&alhpa;",
    "math(mi:&alhpa;)" },
  { "control-character", "<math><mi>a\001</mi><mi>b</mi></math>", SURD_FAULT_BAD_CHARACTER, "\001",
    "math(mi:a mi:b)" },
  { "bad-reference", "<math><mi>&#xZ;</mi><mi>b</mi></math>", SURD_FAULT_BAD_CHARACTER, "&#xZ;",
    "math(mi mi:b)" },
  { "wrong-end-tag", "<math><mi>a</mn><mi>b</mi></math>", SURD_FAULT_WRONG_END_TAG, "</mn>",
    "math(mi:a mi:b)" },
  { "stray-end-tag", "<math><mi>a</mi></math></mrow>", SURD_FAULT_STRAY_END_TAG, "</mrow>",
    "math(mi:a)" },
  { "unclosed-element", "<math><mrow><msqrt><mi>a</mi></mrow><mi>b</mi></math>",
    SURD_FAULT_UNCLOSED_ELEMENT, "<msqrt>", "math(mrow(msqrt(mi:a)) mi:b)" },
  { "cut-short", "<math><mi>a</mi><mi>b", SURD_FAULT_UNCLOSED_ELEMENT, "<math>",
    "math(mi:a mi:b)" },
  { "unclosed-formulas", "<para><math><mi>a</mi><math><mi>b</mi><math><mi>c</mi></math></para>",
    SURD_FAULT_UNCLOSED_ELEMENT, "<math>", "para(math(mi:a) math(mi:b) math(mi:c))" },
  { "unclosed-formula-and-row", "<m:math><mrow><mi>a</mi><!-- </m:math> --><math><math/></math>",
    SURD_FAULT_UNCLOSED_ELEMENT, "<m:math>", "math(mrow(mi:a)) math(math)" },
  { "nested-formula-stays", "<math a='/>'><math><mi>&</mi></math></math>",
    SURD_FAULT_STRAY_AMPERSAND, "&", "math(math(mi:&))" },
  { "unquoted-value", "<math><mo stretchy=true>(</mo><mi>b</mi></math>", SURD_FAULT_BAD_TAG,
    "<mo stretchy=true>", "math(mo:( mi:b)" },
  { "unfinished-tag", "<math><mfr<mi>b</mi></math>", SURD_FAULT_BAD_TAG, "<mfr", "math(mi:b)" },
  { "unclosed-comment", "<math><!-- <mi>b</mi></math>", SURD_FAULT_UNCLOSED_SECTION, "<!--",
    "math(mi:b)" },
  { "entity-loop", "<!DOCTYPE math [<!ENTITY a '&a;&a;'>]><math><mi>&a;</mi></math>",
    SURD_FAULT_OVER_LIMIT, "&a;", "math(mi)" },
};

static void
assert_outline (const SurdDocument *document, const char *expected)
{
  g_autofree char *read = outline (document);

  g_assert_cmpstr (read, ==, expected);
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (SurdDocument) document = surd_document_new (c->text, strlen (c->text));
  const SurdFault *fault;

  g_assert_cmpuint (surd_document_get_n_faults (document), >, 0);
  fault = surd_document_get_fault (document, 0);
  g_assert_cmpint (fault->kind, ==, c->kind);
  g_assert_cmpmem (c->text + fault->range.start, fault->range.end - fault->range.start,
                   c->underlined, strlen (c->underlined));
  assert_outline (document, c->outline);
}

/* Replaces the first @old in the document. */
static void
replace (SurdDocument *document, const char *old, const char *new)
{
  gssize at = surd_text_find (surd_document_get_text (document), old, 0);

  g_assert_cmpint (at, >=, 0);
  surd_document_edit (document, (SurdRange){ at, at + strlen (old) }, new, strlen (new));
}

static SurdDocument *
open_three_rows (void)
{
  const char *text =
      "<math><mrow><mi>a</mi></mrow><mrow><mi>b</mi></mrow><mrow><mi>c</mi></mrow></math>";

  return surd_document_new (text, strlen (text));
}

static void
test_rest_stays_live (void)
{
  g_autoptr (SurdDocument) document = open_three_rows ();

  replace (document, "a</mi>", "x</m");
  replace (document, "c", "z");
  assert_outline (document, "math(mrow(~mi:a) mrow(mi:b) mrow(mi:z))");

  replace (document, "x</m", "x</mi>");
  assert_outline (document, "math(mrow(mi:x) mrow(mi:b) mrow(mi:z))");
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
}

static void
test_tags_mend_each_other (void)
{
  g_autoptr (SurdDocument) document = open_three_rows ();

  replace (document, "a</mi>", "a</m");
  replace (document, "<mrow><mi>b", "<msqrt><mrow><mi>b");
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 2);

  replace (document, "</math>", "</msqrt></math>");
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 1);
  assert_outline (document, "math(mrow(~mi:a) msqrt(mrow(mi:b) mrow(mi:c)))");
}

static void
test_typing_into_nothing (void)
{
  g_autoptr (SurdDocument) document = surd_document_new ("", 0);
  const char *text = "<math><mi>a</mi><mo>+";

  for (gsize i = 0; text[i] != '\0'; i++)
    surd_document_edit (document, (SurdRange){ i, i }, text + i, 1);
  assert_outline (document, "math(mi:a mo:+)");
}

static void
test_depth_limit (void)
{
  for (guint depth = SURD_MAX_DEPTH; depth <= SURD_MAX_DEPTH + 1; depth++)
    {
      g_autoptr (GString) text = g_string_new (NULL);
      g_autoptr (SurdDocument) document = NULL;

      for (guint i = 0; i < depth; i++)
        g_string_append (g_string_prepend (text, "<mrow>"), "</mrow>");
      document = surd_document_new (text->str, text->len);
      g_assert_cmpuint (surd_document_get_n_faults (document), ==, depth > SURD_MAX_DEPTH);

      /* One more level round elements that are not parsed again is too deep all the same. */
      surd_document_edit (document, (SurdRange){ text->len, text->len }, "</math>", 7);
      surd_document_edit (document, (SurdRange){ 0, 0 }, "<math>", 6);
      g_assert_cmpuint (surd_document_get_n_faults (document), >, 0);
    }
}

static void
test_formula_after_unclosed (void)
{
  const char *text = "<math><mi>a</mi><math><mi>b</mi></math> ";
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));

  replace (document, "b", "c");
  assert_outline (document, "math(mi:a) math(mi:c)");

  replace (document, " ", "</math>");
  assert_outline (document, "math(mi:a math(mi:c))");
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
}

static void
test_deep_part_is_left_out (void)
{
  for (int is_closed = 0; is_closed <= 1; is_closed++)
    {
      g_autoptr (GString) text = g_string_new ("<math>");
      g_autoptr (SurdDocument) document = NULL;

      for (guint i = 0; i < 2 * SURD_MAX_DEPTH; i++)
        g_string_append (text, "<mrow>");
      for (guint i = 0; is_closed && i < 2 * SURD_MAX_DEPTH; i++)
        g_string_append (text, "</mrow>");
      g_string_append (text, "</math><math><mi>b</mi></math>");
      document = surd_document_new (text->str, text->len);

      g_assert_cmpuint (surd_document_get_n_elements (document), ==, SURD_MAX_DEPTH + 2);
      g_assert_cmpuint (surd_document_get_n_formulas (document), ==, 2);
      g_assert_cmpstr (surd_document_get_formula (document, 1)->children[0]->text, ==, "b");
      if (is_closed)
        g_assert_cmpuint (surd_document_get_n_faults (document), ==, 1);
    }
}

static void
test_sound_edit_round_a_fault (void)
{
  const char *text = "<math><mi>a</mi><mo><</mo><mi>b</mi></math>";
  const char *attribute = " xmlns='" SURD_MATHML_NAMESPACE "'";
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));

  surd_document_edit (document, (SurdRange){ strlen ("<math"), strlen ("<math") }, attribute,
                      strlen (attribute));

  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 1);
  g_assert_false (surd_document_get_formula (document, 0)->stale);
  assert_outline (document, "math(mi:a mo:< mi:b)");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/document/faults/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/document/faults/the-rest-stays-live", test_rest_stays_live);
  g_test_add_func ("/document/faults/tags-mend-each-other", test_tags_mend_each_other);
  g_test_add_func ("/document/faults/typing-into-nothing-shows-what-there-is",
                   test_typing_into_nothing);
  g_test_add_func ("/document/faults/depth-is-limited", test_depth_limit);
  g_test_add_func ("/document/faults/only-what-is-too-deep-is-left-out",
                   test_deep_part_is_left_out);
  g_test_add_func ("/document/faults/formula-after-an-unclosed-one-is-edited",
                   test_formula_after_unclosed);
  g_test_add_func ("/document/faults/sound-edit-round-a-fault-keeps-what-was-read",
                   test_sound_edit_round_a_fault);

  return g_test_run ();
}
