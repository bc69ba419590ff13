/* In French, a symbol shows its French name, and is found by that, the English or Unicode's. */

#include "app/palette/surd-catalog.h"
#include "comma.h"
#include "convert/surd-completion.h"
#include "vocabulary/surd-language.h"

static const struct
{
  const char *words;
  const char *command;
  const char *text;
  const char *name;
} cases[] = {
  { "appartient", "appartient", "∈", "Appartient à" },
  { "réels", "reels", "ℝ", "Nombres réels" },
  { "neperien", "neperien", "ln", "Logarithme népérien" },
  { "real numbers", "realnumbers", "ℝ", "Nombres réels" },
  { "n-ary summation", "narysummation", "∑", "Signe somme" },
};

static void
test_palette_finds_by_each_name (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      SurdMatrixSize size;
      g_autoptr (GPtrArray) found = surd_catalog_search (cases[i].words, &size);
      const SurdCatalogItem *best;

      g_assert_cmpuint (found->len, >, 0);
      best = found->pdata[0];
      g_assert_cmpstr (best->name, ==, cases[i].name);
      g_assert_cmpstr (best->symbol->text, ==, cases[i].text);
    }
}

static void
test_completion_finds_by_each_name (void)
{
  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *text = g_strdup_printf ("<math><mi>\\%s</mi></math>", cases[i].command);
      g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
      g_autoptr (SurdCompletion) completion =
          surd_complete (document, strstr (text, "</mi>") - text, FALSE);
      const SurdOffer *best;

      g_assert_cmpuint (completion->offers->len, >, 0);
      best = completion->offers->pdata[0];
      g_assert_cmpstr (best->name, ==, cases[i].name);
      g_assert_cmpstr (best->text, ==, cases[i].text);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  use_comma_locale ("fr");
  surd_language_init ();

  g_test_add_func ("/po/symbols/palette-finds-by-each-name", test_palette_finds_by_each_name);
  g_test_add_func ("/po/symbols/completion-finds-by-each-name", test_completion_finds_by_each_name);

  return g_test_run ();
}
