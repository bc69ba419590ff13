#include <string.h>

#include "convert/surd-flavors.h"
#include "convert/surd-standalone.h"
#include "document/surd-node.h"

#define MATH(content) "<math xmlns=\"" SURD_MATHML_NAMESPACE "\">" content "</math>"
#define SUM "<apply><plus/><ci>a</ci><cn>1</cn></apply>"

static void
test_presentation_goes_as_it_is (void)
{
  g_autoptr (GArray) flavors = surd_list_flavors (MATH ("<mi>x</mi>"));

  g_assert_cmpuint (flavors->len, ==, 2);
  g_assert_cmpstr (g_array_index (flavors, SurdFlavor, 0).media_type, ==,
                   "application/mathml-presentation+xml");
  g_assert_cmpstr (g_array_index (flavors, SurdFlavor, 0).text, ==, MATH ("<mi>x</mi>"));
  g_assert_cmpstr (surd_flavors_find (flavors, "application/mathml+xml"), ==, MATH ("<mi>x</mi>"));
}

static void
test_content_goes_in_both_vocabularies (void)
{
  g_autoptr (GArray) flavors = surd_list_flavors (MATH (SUM));

  g_assert_cmpstr (surd_flavors_find (flavors, SURD_MEDIA_TYPE_CONTENT), ==, MATH (SUM));
  g_assert_cmpstr (surd_flavors_find (flavors, SURD_MEDIA_TYPE_PRESENTATION), ==,
                   MATH ("<mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow>"));
  g_assert_cmpstr (surd_flavors_find (flavors, SURD_MEDIA_TYPE_MATHML), ==,
                   MATH ("<semantics><mrow><mi>a</mi><mo>+</mo><mn>1</mn></mrow><annotation-xml "
                         "encoding=\"MathML-Content\">" SUM "</annotation-xml></semantics>"));
}

static void
test_mixed_markup_is_not_content (void)
{
  g_autoptr (GArray) flavors = surd_list_flavors (MATH ("<msqrt>" SUM "</msqrt>"));

  g_assert_null (surd_flavors_find (flavors, SURD_MEDIA_TYPE_CONTENT));
  g_assert_null (strstr (surd_flavors_find (flavors, SURD_MEDIA_TYPE_PRESENTATION), "apply"));
}

static void
test_annotations_are_flavors (void)
{
  g_autoptr (GArray) flavors = surd_list_flavors (
      MATH ("<semantics><mi>s</mi><annotation encoding=\"TeX\" name=\"note\">no</annotation>"
            "<annotation encoding=\"TeX\">a&lt;1</annotation>"
            "<annotation-xml encoding=\"MathML-Content\">" SUM "</annotation-xml></semantics>"));

  g_assert_cmpstr (surd_flavors_find (flavors, SURD_MEDIA_TYPE_TEX), ==, "a<1");
  g_assert_cmpstr (surd_flavors_find (flavors, SURD_MEDIA_TYPE_CONTENT), ==, MATH (SUM));
}

static void
test_any_encoding_is_read (void)
{
  static const char *const charsets[] = { "UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE" };
  static const char text[] = "<math><mi>α</mi></math>";

  for (guint i = 0; i < G_N_ELEMENTS (charsets); i++)
    for (guint has_terminator = 0; has_terminator <= 1; has_terminator++)
      {
        gsize size;
        char *data = g_convert (text, (gssize) (strlen (text) + has_terminator), charsets[i],
                                "UTF-8", NULL, &size, NULL);
        g_autoptr (GBytes) bytes = g_bytes_new_take (data, size);
        g_autofree char *decoded = surd_flavor_decode (bytes);

        g_assert_cmpstr (decoded, ==, text);
      }
}

static void
test_only_one_sound_math_is_a_formula (void)
{
  g_autofree char *formula = surd_read_lone_formula (
      "<?xml version='1.0'?>\n<!-- a --><m:math xmlns:m='" SURD_MATHML_NAMESPACE
      "'><m:mi>x</m:mi></m:math>\n<!-- b -->");

  g_assert_cmpstr (formula, ==, MATH ("<mi>x</mi>"));
  g_assert_null (surd_read_lone_formula ("<mi>x</mi>"));
  g_assert_null (surd_read_lone_formula ("<math><mi>x</math>"));
  g_assert_null (surd_read_lone_formula ("<math/><math/>"));
  g_assert_null (surd_read_lone_formula ("see <math/>"));
  g_assert_null (surd_read_lone_formula ("<math/> and"));
  g_assert_null (surd_read_lone_formula ("<p><math/></p>"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  g_test_add_func ("/convert/flavors/presentation-goes-as-it-is", test_presentation_goes_as_it_is);
  g_test_add_func ("/convert/flavors/content-goes-in-both-vocabularies",
                   test_content_goes_in_both_vocabularies);
  g_test_add_func ("/convert/flavors/mixed-markup-is-not-content",
                   test_mixed_markup_is_not_content);
  g_test_add_func ("/convert/flavors/annotations-are-flavors", test_annotations_are_flavors);
  g_test_add_func ("/convert/flavors/any-encoding-is-read", test_any_encoding_is_read);
  g_test_add_func ("/convert/flavors/only-one-sound-math-is-a-formula",
                   test_only_one_sound_math_is_a_formula);

  return g_test_run ();
}
