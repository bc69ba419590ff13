/* The manual covers each problem code and each lesson, and its examples are what it says. */

#include <libxml/parser.h>
#include <libxml/xpath.h>

#include "check/surd-problem.h"
#include "tool/call.h"

/* The string that an XPath expression gives in a page; empty if it finds nothing. */
static char *
read_page (const char *id, const char *expression)
{
  g_autofree char *path = g_strdup_printf ("%s/help/C/%s.page", SOURCE_FOLDER, id);
  xmlDoc *page = xmlReadFile (path, NULL, XML_PARSE_NONET);
  xmlXPathContext *context = xmlXPathNewContext (page);
  xmlXPathObject *result;
  xmlChar *value;
  char *copy;

  g_assert_nonnull (page);
  result = xmlXPathEvalExpression ((const xmlChar *) expression, context);
  value = xmlXPathCastToString (result);
  copy = g_strdup ((const char *) value);

  xmlFree (value);
  xmlXPathFreeObject (result);
  xmlXPathFreeContext (context);
  xmlFreeDoc (page);
  return copy;
}

/* An example is a command's options, a whole document, or else the content of a formula. */
static Call *
check_example (const SurdCodeInfo *code, const char *style)
{
  g_autofree char *page = g_strconcat (surd_severity_get_name (code->severity), "-codes", NULL);
  g_autofree char *expression =
      g_strdup_printf ("/*/*[@id='%s']//*[@style='%s']", code->name, style);
  g_autofree char *example = read_page (page, expression);
  gboolean is_options = g_str_has_prefix (example, "--");
  gboolean is_document = g_str_has_suffix (example, "math>") || g_str_has_suffix (example, "</p>");
  g_autofree char *arguments = g_strdup_printf ("check --json %s -", is_options ? example : "");
  g_autofree char *formula = g_strdup_printf ("<math xmlns='" SURD_MATHML_NAMESPACE "'>%s</math>",
                                              is_options ? "<mi>x</mi>" : example);

  g_assert_cmpstr (example, !=, "");
  return call_tool (arguments, is_document ? example : formula);
}

static gboolean
reports (const Call *call, const SurdCodeInfo *code)
{
  g_autofree char *quoted = g_strdup_printf ("\"%s\"", code->name);

  g_assert_nonnull (strstr (call->output, "\"problems\""));
  return strstr (call->output, quoted) != NULL;
}

static void
test_code_has_true_examples (gconstpointer code)
{
  g_autoptr (Call) faulty = check_example (code, "faulty");
  g_autoptr (Call) mended = check_example (code, "mended");

  g_assert_true (reports (faulty, code));
  g_assert_false (reports (mended, code));
  g_assert_cmpint (mended->status, ==, 0);
}

/* A lesson is an example that names the element to select. */
static void
test_each_lesson_has_a_page_with_a_figure (void)
{
  g_autoptr (GDir) examples = g_dir_open (SOURCE_FOLDER "/data/examples", 0, NULL);
  const char *name;
  guint n_lessons = 0;

  while ((name = g_dir_read_name (examples)) != NULL)
    {
      g_autofree char *path = g_build_filename (SOURCE_FOLDER, "data", "examples", name, NULL);
      g_autofree char *id = g_strdup_printf ("lesson-%.*s", (int) strcspn (name, "."), name);
      g_autofree char *markup = NULL;
      g_autofree char *figure = NULL;

      g_assert_true (g_file_get_contents (path, &markup, NULL, NULL));
      if (strstr (markup, "id=\"lesson\"") == NULL)
        continue;

      figure = read_page (id, "//*[local-name()='media']/@src");
      g_assert_cmpstr (figure, !=, "");
      n_lessons++;
    }
  g_assert_cmpuint (n_lessons, >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (SurdCode code = 0; code < SURD_N_CODES; code++)
    {
      const SurdCodeInfo *info = surd_code_get_info (code);
      g_autofree char *path = g_strconcat ("/help/code-has-true-examples/", info->name, NULL);

      g_test_add_data_func (path, info, test_code_has_true_examples);
    }
  g_test_add_func ("/help/each-lesson-has-a-page-with-a-figure",
                   test_each_lesson_has_a_page_with_a_figure);

  return g_test_run ();
}
