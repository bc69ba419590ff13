#include <string.h>

#include "outline.h"

#define XMLNS "'" SURD_MATHML_NAMESPACE "'"

typedef struct
{
  const char *name;
  const char *text;
  const char *outline;
  guint n_formulas;
} Case;

static const Case cases[] = {
  { "no-namespace", "<math><mi>x</mi></math>", "math(mi:x)", 1 },
  { "any-prefix", "<q:math xmlns:q=" XMLNS "><q:mi>x</q:mi></q:math>", "math(mi:x)", 1 },
  { "undeclared-prefix", "<mml:math><mml:mi>x</mml:mi></mml:math>", "math(mi:x)", 1 },
  { "named-entities", "<math><mi>&alpha;&lt;&#x3B2;&nvlt;</mi><mo>&InvisibleTimes;</mo></math>",
    "math(mi:α<β<\u20D2 mo:\u2062)", 1 },
  { "comments-and-cdata", "<math><mtext>a<!-- b --><![CDATA[<&c;>]]><?d?></mtext></math>",
    "math(mtext:a<&c;>)", 1 },
  { "internal-entities",
    "<!DOCTYPE math [<!ENTITY v '&beta;'><!ENTITY e '<mi>&v;</mi>'>]><math>&e;&e;</math>",
    "math(mi:β mi:β)", 1 },
  { "external-entity-is-not-read",
    "<!DOCTYPE math [<!ENTITY e SYSTEM 'grammar.txt'>]><math><mi>&e;</mi></math>", "math(mi:&e;)",
    1 },
  { "parameter-entity-is-not-read",
    "<!DOCTYPE math [<!ENTITY % p SYSTEM 'p.ent'>%p;<!ENTITY v 'y'>]><math><mi>&v;</mi></math>",
    "math(mi:y)", 1 },
  { "space-before-the-declaration",
    "\n <?xml version='1.0' encoding='UTF-16'?><math><mi>é</mi></math>", "math(mi:é)", 1 },
  { "several-formulas", "<math><mn>1</mn></math>\n<math><mn>2</mn></math>", "math(mn:1) math(mn:2)",
    2 },
  { "host-document", "<para>a <math><mtext><math/></mtext></math> b <i><math/></i></para>",
    "para(math(mtext(math)) i(math))", 2 },
  { "journal-article",
    "<!DOCTYPE article PUBLIC '-//NLM//DTD JATS v1.2//EN' 'jats.dtd'><article xmlns:mml=" XMLNS
    "><title>&unknown;<mml:math><mml:mi>x</mml:mi></mml:math></title></article>",
    "article(title(math(mi:x)))", 1 },
  { "model", "<sbml xmlns='urn:s'><law><math xmlns=" XMLNS "><ci>k</ci></math></law></sbml>",
    "sbml(law(math(ci:k)))", 1 },
  { "fragment", "<mi>x</mi><mo>+</mo>", "mi:x mo:+", 1 },
  { "no-mathml", "<para><a>b</a></para>", "para(a:b)", 0 },
  { "mathml-2-entities", "<math><mi>&agr;&b.beta;&epsis;</mi></math>", "math(mi:α𝛃ϵ)", 1 },
  { "xhtml-is-xml", "<html xmlns='http://www.w3.org/1999/xhtml'><math/></html>", "html(math)", 1 },
  { "html/unclosed-paragraphs", "<!doctype html><p>a<br><math><mi>x</mi></math><p>b & c < d<math/>",
    "math(mi:x) math", 2 },
  { "html/old-doctype", "<!DOCTYPE HTML PUBLIC '-//W3C//DTD HTML 4.01//EN'><P><math/>", "math", 1 },
  { "html/upper-case", "<MATH><MI>X</Mi></math>", "math(mi:X)", 1 },
  { "html/prefixes", "<p><m:math><m:mi>x</m:mi></m:math>", "math(mi:x)", 1 },
  { "html/no-formula-in-text-that-is-not-markup",
    "<html><title><math></title><!-- a -- <math> --><script>'</p><math>'</SCRIPT>"
    "<textarea><math></textarea><span data-mathml='<math></math>'><math/>",
    "math", 1 },
  { "html/bare-signs", "<p><math><mo><</mo><mo>&</mo><mo>&times</mo><mi>&alpha;</mi></math>",
    "math(mo:< mo:& mo:× mi:α)", 1 },
  { "html/markup-in-a-token", "<p><math><mtext><b>a</b><br><math/></mtext></math>",
    "math(mtext(b:a br math))", 1 },
  { "html/void-element-in-a-token", "<p><math><mtext><embed src=a>b</mtext></math>",
    "math(mtext(embed))", 1 },
  { "html/sections", "<p><math><mi><![CDATA[<p>]]><!-- -- --></mi></math>", "math(mi:<p>)", 1 },
  { "empty", "", "", 0 },
};

static SurdDocument *
open_text (const char *text)
{
  return surd_document_new (text, strlen (text));
}

static void
test_case (gconstpointer data)
{
  const Case *c = data;
  g_autoptr (SurdDocument) document = open_text (c->text);
  g_autofree char *read = outline (document);

  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
  g_assert_cmpstr (read, ==, c->outline);
  g_assert_cmpuint (surd_document_get_n_formulas (document), ==, c->n_formulas);
}

static void
test_ranges (void)
{
  const char *text =
      "<?xml version='1.0'?>\r\n<math alttext='a > b'><mi>&alpha;é</mi>\r\n<mspace /></math >";
  g_autoptr (SurdDocument) document = open_text (text);
  const SurdNode *math = surd_document_get_formula (document, 0);
  const char *const sources[] = { "<mi>&alpha;é</mi>", "<mspace />" };

  g_assert_cmpuint (surd_node_get_range (math).start, ==, strstr (text, "<math") - text);
  g_assert_cmpuint (surd_node_get_range (math).end, ==, strlen (text));
  g_assert_cmpuint (math->end_tag_length, ==, strlen ("</math >"));

  for (guint i = 0; i < G_N_ELEMENTS (sources); i++)
    {
      SurdRange range = surd_node_get_range (math->children[i]);

      g_assert_cmpmem (text + range.start, range.end - range.start, sources[i],
                       strlen (sources[i]));
      g_assert_true (surd_document_find_node (document, range.start) == math->children[i]);
      g_assert_true (surd_document_find_node (document, range.end) == math->children[i]);
    }
  g_assert_true (surd_document_find_node (document, strstr (text, "alttext") - text) == math);
}

static void
test_attributes (void)
{
  g_autoptr (SurdDocument) document =
      open_text ("<!DOCTYPE m [<!ENTITY q '\"'>]><m:math xmlns:m=" XMLNS
                 " m:display='block' alttext=\"&q;&pi;&amp;\" other:dir='rtl'/>");
  const SurdNode *math = surd_document_get_formula (document, 0);

  g_assert_cmpstr (math->namespace_uri, ==, SURD_MATHML_NAMESPACE);
  g_assert_cmpstr (surd_node_get_attribute (math, SURD_ATTRIBUTE_DISPLAY), ==, "block");
  g_assert_cmpstr (surd_node_get_attribute (math, SURD_ATTRIBUTE_ALTTEXT), ==, "\"π&");
  g_assert_null (surd_node_get_attribute (math, SURD_ATTRIBUTE_DIR));
}

static void
test_html_attributes (void)
{
  const char *text = "<p>é<MATH Display=block @x=1 hidden alttext='a<b&amp;&c'id=\"&pi;\">"
                     "<mspace width=1em/></MATH >.";
  g_autoptr (SurdDocument) document = open_text (text);
  const SurdNode *math = surd_document_get_formula (document, 0);

  g_assert_true (surd_document_is_html (document));
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
  g_assert_cmpstr (surd_node_get_attribute (math, SURD_ATTRIBUTE_DISPLAY), ==, "block");
  g_assert_cmpstr (surd_node_get_attribute (math, SURD_ATTRIBUTE_ALTTEXT), ==, "a<b&&c");
  g_assert_cmpstr (surd_node_get_attribute (math, SURD_ATTRIBUTE_ID), ==, "π");
  g_assert_cmpstr (surd_node_get_attribute (math->children[0], SURD_ATTRIBUTE_WIDTH), ==, "1em");
  g_assert_cmpuint (surd_node_get_range (math).start, ==, strlen ("<p>é"));
  g_assert_cmpuint (surd_node_get_range (math).end, ==, strlen (text) - 1);
}

static void
test_unclosed_formula_in_html (void)
{
  g_autoptr (SurdDocument) document =
      open_text ("<p><math><mi>x</mi></p><p>a<b>b</b><math><mi>y</mi></math>");
  g_autofree char *read = outline (document);

  g_assert_cmpstr (read, ==, "math(mi:x) math(mi:y)");
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 1);
  g_assert_cmpint (surd_document_get_fault (document, 0)->kind, ==, SURD_FAULT_UNCLOSED_ELEMENT);
}

static void
test_recovered_parts_become_page (void)
{
  g_autoptr (SurdDocument) document = open_text ("<p><math><mtext><math/><mi>x</mi> ");
  g_autofree char *read = NULL;

  surd_document_edit (document, (SurdRange){ 3, strlen ("<p><math><mtext><math/>") }, "", 0);
  read = outline (document);
  g_assert_cmpstr (read, ==, "");
}

static void
test_edit_keeps_nodes (void)
{
  g_autoptr (SurdDocument) document = open_text ("<math><mi>x</mi><mn>1</mn></math>");
  const SurdNode *math = surd_document_get_formula (document, 0);
  const SurdNode *mi = math->children[0];
  guint32 revision = mi->revision;

  surd_document_edit (document, (SurdRange){ 16, 16 }, "<mo>+</mo>", 10);
  g_assert_true (surd_document_get_formula (document, 0) == math && math->children[0] == mi);
  g_assert_cmpuint (mi->revision, ==, revision);
  g_assert_cmpuint (math->revision, ==, surd_document_get_revision (document));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/document/reading/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }
  g_test_add_func ("/document/reading/ranges-are-exact", test_ranges);
  g_test_add_func ("/document/reading/attributes", test_attributes);
  g_test_add_func ("/document/reading/html/attributes", test_html_attributes);
  g_test_add_func ("/document/reading/html/recovered-parts-of-a-formula-become-page",
                   test_recovered_parts_become_page);
  g_test_add_func ("/document/reading/html/an-unclosed-formula-ends-with-its-paragraph",
                   test_unclosed_formula_in_html);
  g_test_add_func ("/document/reading/an-edit-keeps-other-nodes", test_edit_keeps_nodes);

  return g_test_run ();
}
