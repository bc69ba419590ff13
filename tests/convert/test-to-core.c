#include <string.h>

#include "convert/surd-to-core.h"

#define XMLNS " xmlns=\"" SURD_MATHML_NAMESPACE "\""
#define XMLNS_M " xmlns:m=\"" SURD_MATHML_NAMESPACE "\""
#define BOLD "<mi mathvariant='bold'>v</mi>"

static void
assert_converts (const char *text, SurdRange scope, const char *expected)
{
  g_autoptr (SurdMending) mending = surd_convert_to_core (text, scope);

  g_assert_cmpstr (mending->text, ==, expected);
  g_assert_cmpuint (mending->left->len, ==, 0);
}

static void
test_host (void)
{
  assert_converts ("<article" XMLNS_M
                   ">\r\n<p  color='red'>a - b</p><m:math><m:mfenced/></m:math></article>",
                   SURD_WHOLE_TEXT,
                   "<article" XMLNS_M ">\r\n<p  color='red'>a - "
                   "b</p><m:math><m:mrow><m:mo>(</m:mo><m:mo>)</m:mo></m:mrow></m:math></article>");
}

static void
test_lone_formula (void)
{
  assert_converts ("<m:math" XMLNS_M "><m:mi> x </m:mi></m:math>", SURD_WHOLE_TEXT,
                   "<math" XMLNS "><mi>x</mi></math>");
}

static void
test_html (void)
{
  assert_converts ("<!DOCTYPE html><p>a<br><math MODE=display><MI mathvariant=bold>v</MI></math>",
                   SURD_WHOLE_TEXT,
                   "<!DOCTYPE html><p>a<br><math display=\"block\"><MI>𝐯</MI></math>");
}

static void
test_scope (void)
{
  gsize start = strlen ("<math" XMLNS ">" BOLD);

  assert_converts ("<math" XMLNS ">" BOLD BOLD "</math>",
                   (SurdRange){ start, start + strlen (BOLD) },
                   "<math" XMLNS ">" BOLD "<mi>𝐯</mi></math>");
}

static void
test_accent (void)
{
  assert_converts ("<math" XMLNS "><mover><mi>x</mi><mo>˙</mo></mover></math>", SURD_WHOLE_TEXT,
                   "<math" XMLNS "><mover accent=\"true\"><mi>x</mi><mo>˙</mo></mover></math>");
}

static void
test_comment (void)
{
  assert_converts ("<math" XMLNS "><mo>\n  &#x2211; <!-- sum -->\n</mo></math>", SURD_WHOLE_TEXT,
                   "<math" XMLNS "><mo>&#x2211;<!-- sum --></mo></math>");
}

static void
test_entity (void)
{
  const char *text = "<!DOCTYPE math [<!ENTITY e '<apply><sin/><ci>x</ci></apply>'>]>"
                     "<math" XMLNS ">&e;&e;</math>";

  assert_converts (text, SURD_WHOLE_TEXT, text);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/convert/to-core/host-keeps-its-bytes-and-prefixes", test_host);
  g_test_add_func ("/convert/to-core/lone-formula-loses-prefixes", test_lone_formula);
  g_test_add_func ("/convert/to-core/html-stays-html", test_html);
  g_test_add_func ("/convert/to-core/only-within-scope", test_scope);
  g_test_add_func ("/convert/to-core/implied-accent-is-stated", test_accent);
  g_test_add_func ("/convert/to-core/trimmed-token-keeps-its-comment", test_comment);
  g_test_add_func ("/convert/to-core/content-from-an-entity-is-not-doubled", test_entity);

  return g_test_run ();
}
