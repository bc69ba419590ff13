/* surd-tool explain */

#include "config.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "tool/surd-arguments.h"
#include "tool/surd-input.h"
#include "tool/surd-json.h"
#include "tool/surd-numbering.h"
#include "tool/surd-tool.h"

static const char *const unit_names[] = { [SURD_UNIT_NONE] = NULL,
                                          [SURD_UNIT_PIXELS] = "px",
                                          [SURD_UNIT_FONT_SIZE] = "px",
                                          [SURD_UNIT_NUMBER] = "number" };
static const char *const choice_names[] = { [SURD_CHOICE_NONE] = NULL,
                                            [SURD_CHOICE_LARGEST] = "largest",
                                            [SURD_CHOICE_SMALLEST] = "smallest",
                                            [SURD_CHOICE_SUM] = "sum" };

static int
index_of (const SurdNumbering *numbering, const SurdBox *box)
{
  return box != NULL ? surd_numbering_find (numbering, surd_box_get_element (box)) : -1;
}

static void
add_term (JsonBuilder *json, const SurdStepTerm *term, const SurdNumbering *numbering)
{
  json_builder_begin_object (json);
  surd_json_string (json, "name", term->name);
  surd_json_number (json, "value", term->value);
  surd_json_boolean (json, "chosen", term->chosen);
  if (term->constant != SURD_NO_CONSTANT)
    {
      surd_json_string (json, "constant", surd_constant_get_name (term->constant));
      surd_json_number (json, "constant_value", term->constant_value);
    }
  if (term->box != NULL)
    surd_json_index (json, "box", index_of (numbering, term->box));
  json_builder_end_object (json);
}

static void
add_step (JsonBuilder *json, const SurdStep *step, const SurdNumbering *numbering)
{
  json_builder_begin_object (json);
  surd_json_string (json, "name", step->name);
  surd_json_number (json, "value", step->value);
  surd_json_string (json, "unit", unit_names[step->unit]);
  surd_json_string (json, "rule", step->rule);
  surd_json_string (json, "text", step->text);
  surd_json_string (json, "choice", choice_names[step->choice]);
  surd_json_boolean (json, "departure", step->topic == SURD_TOPIC_DEPARTURE);
  surd_json_index (json, "shifts",
                   step->dimension.is_shift ? index_of (numbering, step->dimension.box) : -1);

  json_builder_begin_array (json_builder_set_member_name (json, "terms"));
  for (guint i = 0; i < step->terms->len; i++)
    add_term (json, &g_array_index (step->terms, SurdStepTerm, i), numbering);
  json_builder_end_array (json);

  json_builder_begin_array (json_builder_set_member_name (json, "links"));
  for (guint i = 0; i < step->links->len; i++)
    json_builder_add_int_value (json, index_of (numbering, step->links->pdata[i]));
  json_builder_end_array (json);

  json_builder_end_object (json);
}

static void
print_json (const SurdBox *box, const SurdExplanation *explanation, const SurdNumbering *numbering)
{
  g_autoptr (JsonBuilder) json = json_builder_begin_object (json_builder_new ());

  surd_json_string (json, "element", surd_styled_get_name (box->styled));
  surd_json_boolean (json, "fallback_constants", explanation->uses_fallbacks);
  json_builder_begin_array (json_builder_set_member_name (json, "steps"));
  for (guint i = 0; i < explanation->steps->len; i++)
    add_step (json, explanation->steps->pdata[i], numbering);

  surd_json_print (json_builder_end_object (json_builder_end_array (json)));
  fputs ("\n", stdout);
}

static char *
name_box (const SurdBox *box, const SurdNumbering *numbering)
{
  /* Translators: a box's number, and its element's name. */
  return g_strdup_printf (_ ("box %1$d, %2$s"), index_of (numbering, box),
                          surd_styled_get_name (box->styled));
}

static void
append_term (GString *text,
             const SurdStep *step,
             const SurdStepTerm *term,
             const SurdNumbering *numbering)
{
  gboolean wins =
      term->chosen && (step->choice == SURD_CHOICE_LARGEST || step->choice == SURD_CHOICE_SMALLEST);

  g_string_append_printf (
      text, term->is_percentage ? "    %s %8.0f %%   %s" : "    %s %8.2f px  %s", wins ? "▸" : " ",
      term->is_percentage ? term->value * 100 : term->value + 0.0, term->name);
  if (term->constant != SURD_NO_CONSTANT && term->constant_value != term->value)
    g_string_append_printf (
        text, surd_constant_is_percentage (term->constant) ? " (%s = %.2f)" : " (%s = %.2f px)",
        surd_constant_get_name (term->constant), term->constant_value);
  if (term->box != NULL)
    {
      g_autofree char *name = name_box (term->box, numbering);

      g_string_append_printf (text, " (%s)", name);
    }
  g_string_append_c (text, '\n');
}

static void
append_step (GString *text, const SurdStep *step, guint number, const SurdNumbering *numbering)
{
  static const char *const headings[] = { [SURD_CHOICE_LARGEST] = N_ ("The largest of:"),
                                          [SURD_CHOICE_SMALLEST] = N_ ("The smallest of:"),
                                          [SURD_CHOICE_SUM] = N_ ("The sum of:") };

  g_string_append_printf (text, "\n%2u. %s", number, step->name);
  if (step->unit != SURD_UNIT_NONE)
    g_string_append_printf (text, step->unit != SURD_UNIT_NUMBER ? " = %.2f px" : " = %g",
                            step->value + 0.0);
  g_string_append_c (text, '\n');

  if (step->text != NULL)
    g_string_append_printf (text, "    %s\n", step->text);
  if (step->choice != SURD_CHOICE_NONE)
    g_string_append_printf (text, "    %s\n", _ (headings[step->choice]));
  for (guint i = 0; i < step->terms->len; i++)
    append_term (text, step, &g_array_index (step->terms, SurdStepTerm, i), numbering);

  for (guint i = 0; i < step->links->len; i++)
    {
      g_autofree char *name = name_box (step->links->pdata[i], numbering);

      g_string_append_printf (text, "%s→ %s%s", i == 0 ? "    " : "  ", name,
                              i + 1 == step->links->len ? "\n" : "");
    }
  g_string_append_printf (text, "    [%s]\n", step->rule);
}

static void
print_text (const SurdBox *box, const SurdExplanation *explanation, const SurdNumbering *numbering)
{
  g_autofree char *name = name_box (box, numbering);
  g_autoptr (GString) text = g_string_append_c (g_string_new (name), '\n');

  if (explanation->uses_fallbacks)
    g_string_append_printf (
        text, "%s\n",
        _ ("The font has no MATH table, so the constants are MathML Core’s fallbacks."));
  for (guint i = 0; i < explanation->steps->len; i++)
    append_step (text, explanation->steps->pdata[i], i, numbering);

  surd_print_harmless (text->str);
}

SurdStatus
surd_command_explain (GOptionContext *context, GStrv *arguments)
{
  gboolean as_json = FALSE;
  int formula = 0;
  int index = G_MININT;
  const GOptionEntry entries[] = {
    { "box", 0, 0, G_OPTION_ARG_INT, &index,
      N_ ("The box to explain, numbered from 0 as “boxes” lists them"), "N" },
    { "formula", 0, 0, G_OPTION_ARG_INT, &formula,
      N_ ("Which of the file’s formulas it is in, from 0"), "N" },
    { "json", 0, 0, G_OPTION_ARG_NONE, &as_json, N_ ("Print JSON") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SurdInput) input = NULL;
  g_autoptr (SurdLayout) layout = NULL;
  g_autoptr (SurdExplanation) explanation = NULL;
  g_auto (SurdNumbering) numbering = { 0 };
  SurdLayoutOptions options;
  const SurdBox *box;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_layout_arguments (context, arguments, 1, &options))
    return SURD_STATUS_BAD_CALL;
  if (index == G_MININT)
    return surd_complain ("%s", _ ("Name the box to explain with --box."));

  input = surd_input_open ((*arguments)[1]);
  if (input->document != NULL)
    surd_input_report_faults (input);
  if (!surd_input_check_formula (input, formula))
    return input->status;

  layout = surd_input_new_layout (input, options);
  surd_numbering_init (&numbering, surd_document_get_formula (input->document, formula));
  box = surd_numbering_find_box (&numbering, layout, index);
  if (box == NULL)
    return SURD_STATUS_BAD_CALL;

  explanation = surd_layout_explain (layout, box);
  (as_json ? print_json : print_text) (box, explanation, &numbering);

  return input->status;
}
