#include <string.h>

#include "convert/surd-standalone.h"

#define MATH "<math xmlns=\"" SURD_MATHML_NAMESPACE "\""

typedef struct
{
  const char *name;
  const char *source;
  const char *expected;
  const char *part; /* text within the element to take, or NULL for the formula */
} Case;

static const Case cases[] = {
  { "adds-namespace", "<math><mi>x</mi></math>", MATH "><mi>x</mi></math>" },
  { "wraps-fragment", "<mi>x</mi><mn>2</mn>", MATH "><mi>x</mi><mn>2</mn></math>" },
  { "drops-prefix",
    "<p xmlns:m='" SURD_MATHML_NAMESPACE "'><m:math display='block'><m:mspace/></m:math></p>",
    MATH " display=\"block\"><mspace/></math>" },
  { "expands-entities",
    "<!DOCTYPE math [<!ENTITY two '<mn>2</mn>'>]>"
    "<math>&two;<mo>&InvisibleTimes;</mo><mi>&alpha;</mi><mo>&lt;</mo></math>",
    MATH "><mn>2</mn><mo>&#x2062;</mo><mi>α</mi><mo>&lt;</mo></math>" },
  { "declares-inherited-namespaces",
    "<doc xmlns:a='urn:a' xmlns:s='urn:s'><math><mtext a:b='1' a:c='2'><s:g><s:h/></s:g></mtext>"
    "</math></doc>",
    MATH
    "><mtext xmlns:a=\"urn:a\" a:b=\"1\" a:c=\"2\"><g xmlns=\"urn:s\"><h/></g></mtext></math>" },
  { "leaves-namespace-of-host", "<doc xmlns='urn:doc'><math><mi>x</mi></math></doc>",
    MATH "><mi>x</mi></math>" },
  { "makes-xml-of-html", "<!DOCTYPE html><p><MATH display=block><MI>a & b</MI></MATH>",
    MATH " display=\"block\"><mi>a &amp; b</mi></math>" },
  { "keeps-lines-without-margin",
    "<doc>\n  <math>\n    <!-- x -->\n    <mi>x</mi>\n  </math>\n</doc>",
    MATH ">\n  <mi>x</mi>\n</math>" },
  { "part-keeps-display-and-not-description",
    "<math display='block' alttext='x y' id='f'><mi>x</mi><mi>y</mi></math>",
    MATH " display=\"block\"><mi>y</mi></math>", "y</mi>" },
  { "cell-gets-table",
    "<math><mtable columnalign='left'><mtr><mtd/><mtd id='c'/></mtr></mtable></math>",
    MATH "><mtable columnalign=\"left\"><mtr><mtd id=\"c\"/></mtr></mtable></math>", "id=" },
};

static void
test_case (gconstpointer data)
{
  const Case *test = data;
  g_autoptr (SurdDocument) document = surd_document_new (test->source, strlen (test->source));
  const SurdNode *node =
      test->part != NULL
          ? surd_document_find_node (document, strstr (test->source, test->part) - test->source)
          : surd_document_get_formula (document, 0);
  g_autofree char *markup = surd_standalone_from_node (document, node);

  g_assert_cmpstr (markup, ==, test->expected);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *path = g_strconcat ("/convert/standalone/", cases[i].name, NULL);

      g_test_add_data_func (path, &cases[i], test_case);
    }

  return g_test_run ();
}
