/* What holds for an insertion wherever the cursor and the selection are. */

#include <string.h>

#include "convert/surd-insert.h"

typedef struct
{
  const char *name;
  const char *text;
} Sample;

static const Sample samples[] = {
  { "in-a-host", "<p>a&amp;<b/><math><msup><mi>x</mi><mrow/></msup><!-- c -->\n"
                 "<mtable><mtr><mtd><mo>&lt;</mo></mtd></mtr></mtable><mspace/></math></p>" },
  { "with-a-prefix", "<p>é<m:math xmlns:m='" SURD_MATHML_NAMESPACE "'>\r\n\t<m:mi>α</m:mi>\r\n"
                     "\t<m:mrow />\r\n</m:math>\r\n</p>" },
  { "among-entities", "<!DOCTYPE math [<!ENTITY e '<mi>e</mi>'><!ENTITY r '<mtr><mtd/></mtr>'>]>"
                      "<math>&e;<msup>&e;&e;</msup><mtable>&r;</mtable></math>" },
  { "in-html", "<!DOCTYPE html><p>a<math><mfrac><mi>x</mi><mrow></mfrac><mi>y</math>b" },
  { "in-a-fragment", "<mi>x</mi>\n<mrow/>" },
  { "in-ill-formed-text", "<math><msqrt><mrow></msqrt><mi>x</mi><mtable><mtr><mtd>" },
};

static guint
count (const char *text, const char *part)
{
  guint n = 0;

  for (; (text = strstr (text, part)) != NULL; text++)
    n++;

  return n;
}

static void
check_insertion (const char *text, const SurdCursor *cursor, const SurdStructure *structure)
{
  g_auto (SurdInsertion) insertion = surd_plan_structure (cursor, structure, 1, 2);
  g_autofree char *after = g_strdup_printf ("%.*s%s%s", (int) insertion.range.start, text,
                                            insertion.text, text + insertion.range.end);
  g_autoptr (SurdDocument) document = surd_document_new (after, strlen (after));
  gboolean was_sound = surd_document_get_n_faults (cursor->document) == 0;
  gboolean is_kept = !was_sound || surd_document_get_n_faults (document) == 0;

  is_kept &= count (after, "<mrow") >= count (text, "<mrow") &&
             count (after, "<mtd") >= count (text, "<mtd") &&
             count (after, "&e;") == count (text, "&e;");
  if (!is_kept)
    g_test_fail_printf ("From %zu to %zu: %s", cursor->selection.start, cursor->selection.end,
                        after);
  g_assert_cmpuint (insertion.stops->len, >, 0);
}

static void
test_sample (gconstpointer data)
{
  const char *text = data;
  gsize length = strlen (text);
  g_autoptr (SurdDocument) document = surd_document_new (text, length);
  SurdText *source = surd_document_get_text (document);
  guint n_structures;
  const SurdStructure *structures = surd_structures_get_all (&n_structures);
  guint turn = 0;

  for (gsize start = 0; start <= length; start++)
    for (gsize end = start; end <= length; end += 2 * (end - start) + 1)
      if (surd_text_is_boundary (source, start) && surd_text_is_boundary (source, end))
        {
          SurdCursor cursor = { document, { start, end }, 0, "\n" };

          check_insertion (text, &cursor, surd_structure_from_tex ("sup"));
          check_insertion (text, &cursor, &structures[turn++ % n_structures]);
        }
}

/* The cursor is at "|", and "@" stands for the new formula. */
static const struct
{
  const char *before;
  const char *after;
} pages[] = {
  { "|<?xml version='1.0'?><html><head/><body><p/></body></html>",
    "<?xml version='1.0'?><html><head/><body>@<p/></body></html>" },
  { "<?xml version='1.0'?><html><head><title>|</title></head><body/></html>",
    "<?xml version='1.0'?><html><head><title></title></head><body>@</body></html>" },
  { "<?xml version='1.0'?><html><body><p/></body></html>|",
    "<?xml version='1.0'?><html><body><p/>@</body></html>" },
  { "<?xml version='1.0'?><html><body><p>a|</p></body></html>",
    "<?xml version='1.0'?><html><body><p>a@</p></body></html>" },
  { "|<!DOCTYPE html><script>'<body>'</script><BODY id=a>b",
    "<!DOCTYPE html><script>'<body>'</script><BODY id=a>@b" },
  { "|<!DOCTYPE html><p>a", "<!DOCTYPE html>@<p>a" },
  { "<!DOCTYPE html><body><p>a|<math/>", "<!DOCTYPE html><body><p>a@<math/>" },
};

static void
test_lands_in_the_body (void)
{
  for (guint i = 0; i < G_N_ELEMENTS (pages); i++)
    {
      gsize place = strcspn (pages[i].before, "|");
      g_autoptr (GString) text = g_string_erase (g_string_new (pages[i].before), place, 1);
      g_autoptr (SurdDocument) document = surd_document_new (text->str, text->len);
      SurdCursor cursor = { document, { place, place }, -1, "\n" };
      g_auto (SurdInsertion) insertion = surd_plan_template (&cursor, "<mi/>");

      g_string_erase (text, insertion.range.start, insertion.range.end - insertion.range.start);
      g_string_insert (text, insertion.range.start, insertion.text);
      g_string_replace (text, "<math xmlns=\"" SURD_MATHML_NAMESPACE "\"><mi/></math>", "@", 1);
      g_assert_cmpstr (text->str, ==, pages[i].after);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);

  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      g_autofree char *path = g_strconcat ("/convert/insert/harms-nothing-", samples[i].name, NULL);

      g_test_add_data_func (path, samples[i].text, test_sample);
    }
  g_test_add_func ("/convert/insert/lands-in-the-body-of-a-page", test_lands_in_the_body);

  return g_test_run ();
}
