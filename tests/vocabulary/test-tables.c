/* The tables of facts, against Unicode, HTML's entities and MathML Core's appendices. */

#include "vocabulary/surd-alphabets.h"
#include "vocabulary/surd-elements.h"
#include "vocabulary/surd-entities.h"
#include "vocabulary/surd-operators.h"
#include "vocabulary/surd-symbols.h"
#include "vocabulary/surd-unicode.h"

static void
test_entities_are_found_by_exact_name (void)
{
  g_assert_cmpstr (surd_entity_lookup ("alpha")->text, ==, "α");
  g_assert_cmpstr (surd_entity_lookup ("InvisibleTimes")->text, ==, "\u2062");
  g_assert_cmpstr (surd_entity_lookup ("Afr")->text, ==, "𝔄");
  g_assert_cmpstr (surd_entity_lookup ("NotEqualTilde")->text, ==, "\u2242\u0338");
  g_assert_null (surd_entity_lookup ("ALPHA"));
  g_assert_null (surd_entity_lookup (""));
}

static void
test_italic_mappings_are_those_of_core (void)
{
  static const gunichar upright[] = U"AZazhıȷΑΩϴ∇αως∂ϵϑϰϕϱϖ1+é";
  static const gunichar italic[] = U"𝐴𝑍𝑎𝑧ℎ𝚤𝚥𝛢𝛺𝛳𝛻𝛼𝜔𝜍𝜕𝜖𝜗𝜘𝜙𝜚𝜛1+é";

  for (gsize i = 0; upright[i] != 0; i++)
    g_assert_cmphex (surd_variant_apply (SURD_VARIANT_ITALIC, upright[i]), ==, italic[i]);
}

static void
test_alphabets_fill_their_holes_with_letterlike_symbols (void)
{
  g_assert_cmphex (surd_variant_apply (SURD_VARIANT_DOUBLE_STRUCK, 'R'), ==, U'ℝ');
  g_assert_cmphex (surd_variant_apply (SURD_VARIANT_DOUBLE_STRUCK, 'S'), ==, U'𝕊');
  g_assert_cmphex (surd_variant_apply (SURD_VARIANT_SCRIPT, 'e'), ==, U'ℯ');
  g_assert_cmphex (surd_variant_apply (SURD_VARIANT_SCRIPT, 'l'), ==, U'𝓁');
  g_assert_cmphex (surd_variant_apply (SURD_VARIANT_FRAKTUR, 'Z'), ==, U'ℨ');
}

static void
test_operators_are_found_by_text_and_form (void)
{
  g_assert_cmpuint (surd_operator_lookup ("-", SURD_FORM_INFIX)->lspace, ==, 4);
  g_assert_cmpuint (surd_operator_lookup ("-", SURD_FORM_PREFIX)->lspace, ==, 0);
  g_assert_cmpuint (surd_operator_lookup ("**", SURD_FORM_INFIX)->rspace, ==, 3);
  g_assert_cmpuint (surd_operator_lookup ("\U0001EEF0", SURD_FORM_POSTFIX)->flags, ==,
                    SURD_OPERATOR_STRETCHY);
  g_assert_null (surd_operator_lookup ("-", SURD_FORM_POSTFIX));
  g_assert_null (surd_operator_lookup ("***", SURD_FORM_INFIX));
  g_assert_null (surd_operator_lookup ("", SURD_FORM_INFIX));
}

static void
test_fences_are_as_many_as_core_lists (void)
{
  guint n_fences[] = { [SURD_FORM_INFIX] = 0, [SURD_FORM_PREFIX] = 0, [SURD_FORM_POSTFIX] = 0 };

  for (gunichar c = 1; c < 0x3000; c++)
    for (guint form = 0; form < G_N_ELEMENTS (n_fences); form++)
      {
        char text[7] = { 0 };

        g_unichar_to_utf8 (c, text);
        const SurdOperatorEntry *entry = surd_operator_lookup (text, form);
        if (entry != NULL && (entry->flags & SURD_OPERATOR_STRETCHY) &&
            (entry->flags & SURD_OPERATOR_SYMMETRIC))
          n_fences[form]++;
      }

  g_assert_cmpuint (n_fences[SURD_FORM_INFIX], ==, 0);
  g_assert_cmpuint (n_fences[SURD_FORM_PREFIX], ==, 30);
  g_assert_cmpuint (n_fences[SURD_FORM_POSTFIX], ==, 30);
}

static void
test_characters_know_their_axis_and_mirroring (void)
{
  g_assert_true (surd_character_stretches_inline (U'→'));
  g_assert_true (surd_character_stretches_inline (U'⏞'));
  g_assert_false (surd_character_stretches_inline (U'↑'));
  g_assert_true (surd_character_is_mirrored (U'√'));
  g_assert_false (surd_character_is_mirrored (U'→'));
  g_assert_cmpstr (surd_character_get_name (U'∑'), ==, "N-ARY SUMMATION");
}

static void
test_elements_know_their_kind (void)
{
  g_assert_true (surd_element_is (surd_element_from_name ("mi"), SURD_ELEMENT_IS_TOKEN));
  g_assert_true (surd_element_is (surd_element_from_name ("semantics"), SURD_ELEMENT_IS_GROUPING));
  g_assert_true (surd_element_is (surd_element_from_name ("munder"), SURD_ELEMENT_IS_SCRIPTED));
  g_assert_false (surd_element_is (surd_element_from_name ("mfenced"), SURD_ELEMENT_IN_CORE));
  g_assert_false (surd_element_is (surd_element_from_name ("MI"), SURD_ELEMENT_IS_TOKEN));
  g_assert_cmpuint (surd_element_get_info (surd_element_from_name ("msubsup"))->n_arguments, ==, 3);
}

static const SurdSymbol *
find_symbol (const char *tex_name)
{
  guint n_symbols;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);

  for (guint i = 0; i < n_symbols; i++)
    if (g_strv_contains (symbols[i].tex_names, tex_name))
      return &symbols[i];

  return NULL;
}

static void
test_symbols_have_names_of_their_own (void)
{
  guint n_symbols;
  const SurdSymbol *symbols = surd_symbols_get (&n_symbols);
  g_autoptr (GHashTable) names = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < n_symbols; i++)
    {
      g_assert_true (g_hash_table_add (names, (gpointer) symbols[i].name));
      g_assert_true (surd_symbol_find_text (symbols[i].text) == &symbols[i]);
      g_assert_null (symbols[i].tex_names[G_N_ELEMENTS (symbols[i].tex_names) - 1]);
      g_assert_true (i == 0 || symbols[i - 1].group <= symbols[i].group);
      for (const char *const *name = symbols[i].tex_names; *name != NULL; name++)
        g_assert_true (find_symbol (*name) == &symbols[i]);
    }

  g_assert_cmpstr (surd_symbol_get_unicode_name (find_symbol ("sum")), ==, "N-ARY SUMMATION");
}

static void
test_symbols_are_written_as_their_tokens (void)
{
  static const char *const cases[][2] = {
    { "alpha", "<mi>α</mi>" },
    { "Omega", "<mi mathvariant=\"normal\">Ω</mi>" },
    { "le", "<mo>≤</mo>" },
    { "lt", "<mo>&lt;</mo>" },
    { "sin", "<mi>sin</mi><mo>&#x2061;</mo>" },
    { "quad", "<mtext>&#x2003;</mtext>" },
  };

  for (gsize i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *markup = surd_symbol_to_markup (find_symbol (cases[i][0]));

      g_assert_cmpstr (markup, ==, cases[i][1]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/vocabulary/entities-are-found-by-exact-name",
                   test_entities_are_found_by_exact_name);
  g_test_add_func ("/vocabulary/italic-mappings-are-those-of-core",
                   test_italic_mappings_are_those_of_core);
  g_test_add_func ("/vocabulary/alphabets-fill-their-holes-with-letterlike-symbols",
                   test_alphabets_fill_their_holes_with_letterlike_symbols);
  g_test_add_func ("/vocabulary/operators-are-found-by-text-and-form",
                   test_operators_are_found_by_text_and_form);
  g_test_add_func ("/vocabulary/fences-are-as-many-as-core-lists",
                   test_fences_are_as_many_as_core_lists);
  g_test_add_func ("/vocabulary/characters-know-their-axis-and-mirroring",
                   test_characters_know_their_axis_and_mirroring);
  g_test_add_func ("/vocabulary/elements-know-their-kind", test_elements_know_their_kind);
  g_test_add_func ("/vocabulary/symbols-have-names-of-their-own",
                   test_symbols_have_names_of_their_own);
  g_test_add_func ("/vocabulary/symbols-are-written-as-their-tokens",
                   test_symbols_are_written_as_their_tokens);

  return g_test_run ();
}
