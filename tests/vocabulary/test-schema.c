/* The vocabulary against the MathML 3 DTD, as Debian's w3c-sgml-lib installs it. */

#include <libxml/parser.h>

#include "vocabulary/surd-content.h"
#include "vocabulary/surd-elements.h"
#include "vocabulary/surd-schema.h"

#define DTD_FILE "/usr/share/xml/w3c-sgml-lib/schema/dtd/REC-MathML3-20101021/mathml3.dtd"

static guint
count_content_elements (void)
{
  guint n_elements;

  surd_content_get_all (&n_elements);

  return n_elements;
}

static void
assert_attribute_is_known (const xmlAttribute *declared)
{
  const SurdAttributeRule *rule =
      surd_attribute_rule_find ((const char *) declared->elem, (const char *) declared->name);

  if (rule == NULL)
    g_error ("<%s> lacks %s", declared->elem, declared->name);

  for (const xmlEnumeration *value = declared->tree; value != NULL; value = value->next)
    if (!surd_words_contain (rule->keywords, (const char *) value->name))
      g_error ("%s of <%s> lacks %s", declared->name, declared->elem, value->name);
}

static void
test_dtd (void)
{
  xmlDtd *dtd;
  guint n_elements = 0;

  if (!g_file_test (DTD_FILE, G_FILE_TEST_EXISTS))
    {
      g_test_skip ("w3c-sgml-lib is not installed");
      return;
    }

  dtd = xmlParseDTD (NULL, BAD_CAST DTD_FILE);
  for (const xmlNode *node = dtd->children; node != NULL; node = node->next)
    {
      const char *name = (const char *) node->name;

      if (node->type == XML_ELEMENT_DECL)
        {
          n_elements++;
          g_assert_true ((surd_element_from_name (name) != SURD_ELEMENT_UNKNOWN) !=
                         surd_is_content_name (name));
        }
      else if (node->type == XML_ATTRIBUTE_DECL && ((const xmlAttribute *) node)->prefix == NULL &&
               !g_str_equal (name, "xmlns"))
        assert_attribute_is_known ((const xmlAttribute *) node);
    }

  /* Surd also has Core's `a`, and one entry for what is unknown. */
  g_assert_cmpuint (n_elements + 2, ==, SURD_N_ELEMENTS + count_content_elements ());
  xmlFreeDtd (dtd);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/vocabulary/schema/agrees-with-the-dtd", test_dtd);

  return g_test_run ();
}
