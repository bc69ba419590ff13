/* surd-tool boxes */

#include "config.h"

#include <glib/gi18n.h>
#include <stdio.h>

#include "tool/surd-arguments.h"
#include "tool/surd-edits.h"
#include "tool/surd-input.h"
#include "tool/surd-json.h"
#include "tool/surd-numbering.h"
#include "tool/surd-tool.h"

/* The boxes of formulas that have been printed are let go once there are this many. */
#define MOST_BOXES_KEPT 100000

static void
add_operator (JsonBuilder *json, const SurdStyled *styled, const SurdNumbering *numbering)
{
  const SurdOperator *op = surd_styled_get_operator (styled);

  if (op == NULL)
    {
      surd_json_string (json, "operator", NULL);
      return;
    }

  json_builder_begin_object (json_builder_set_member_name (json, "operator"));
  surd_json_index (json, "core",
                   surd_numbering_find (numbering, surd_node_get_source (styled->core->node)));
  surd_json_string (json, "form", surd_form_get_name (op->form));
  surd_json_number (json, "lspace", op->lspace);
  surd_json_number (json, "rspace", op->rspace);
  surd_json_boolean (json, "stretchy", (op->flags & SURD_OPERATOR_STRETCHY) != 0);
  surd_json_boolean (json, "symmetric", (op->flags & SURD_OPERATOR_SYMMETRIC) != 0);
  surd_json_boolean (json, "largeop", (op->flags & SURD_OPERATOR_LARGEOP) != 0);
  surd_json_boolean (json, "movablelimits", (op->flags & SURD_OPERATOR_MOVABLELIMITS) != 0);
  json_builder_end_object (json);
}

static void
add_box (JsonBuilder *json, const SurdBox *box, const SurdNumbering *numbering)
{
  SurdPoint position = surd_box_get_position (box);
  const SurdMetrics *metrics = &box->metrics;
  const SurdStyle *style = &box->styled->style;

  surd_json_number (json, "x", position.x);
  surd_json_number (json, "y", position.y);
  surd_json_number (json, "width", metrics->width);
  surd_json_number (json, "intrinsic_width", metrics->intrinsic_width);
  surd_json_number (json, "ascent", metrics->ascent);
  surd_json_number (json, "descent", metrics->descent);
  surd_json_number (json, "ink_ascent", metrics->ink_ascent);
  surd_json_number (json, "ink_descent", metrics->ink_descent);
  surd_json_number (json, "italic_correction", metrics->italic_correction);
  surd_json_number (json, "top_accent_attachment", metrics->top_accent_attachment);
  surd_json_number (json, "font_size", style->font_size);
  surd_json_integer (json, "math_depth", style->math_depth);
  surd_json_boolean (json, "displaystyle", style->displaystyle);
  surd_json_boolean (json, "cramped", style->cramped);
  surd_json_boolean (json, "space_like", box->styled->space_like);
  add_operator (json, box->styled, numbering);
}

/* Each box is printed by itself, since JSON-GLib's tree for a large formula would dwarf the
 * engine's. */
static void
print_formula (SurdLayout *layout, const SurdNode *formula)
{
  g_autoptr (JsonBuilder) json = json_builder_new ();
  g_auto (SurdNumbering) numbering = { 0 };

  surd_numbering_init (&numbering, formula);
  fputs ("{\"boxes\":[", stdout);

  for (guint i = 0; i < numbering.nodes->len; i++)
    {
      const SurdNode *node = numbering.nodes->pdata[i];
      const SurdBox *box = surd_layout_find_box (layout, node);
      SurdRange range = surd_node_get_range (node);
      gboolean is_implied = node->parent == NULL; /* round a fragment */

      json_builder_begin_object (json);
      surd_json_string (json, "element", is_implied ? "math" : surd_node_get_local_name (node));
      surd_json_index (json, "parent", surd_numbering_find (&numbering, node->parent));
      surd_json_range (json, "source", range.start, range.end);
      surd_json_boolean (json, "shown", box != NULL);
      if (is_implied)
        surd_json_boolean (json, "generated", TRUE);
      if (box != NULL)
        add_box (json, box, &numbering);
      json_builder_end_object (json);

      fputs (i > 0 ? "," : "", stdout);
      surd_json_print (json);
    }

  fputs ("]}", stdout);
}

static void
print_formulas (SurdInput *input, const SurdLayoutOptions *options, const SurdEdits *edits)
{
  g_autoptr (SurdLayout) layout = surd_input_new_layout (input, *options);

  if (edits != NULL)
    surd_layout_update (layout);
  for (guint i = 0; edits != NULL && i < surd_edits_get_count (edits); i++)
    if (!surd_edits_apply (edits, i, input->document, layout))
      {
        input->status = SURD_STATUS_BAD_CALL;
        input->error = g_strdup (_ ("The edits do not fit this file."));
        return;
      }

  surd_input_report_faults (input);
  for (guint i = 0; i < surd_document_get_n_formulas (input->document); i++)
    {
      if (edits == NULL && surd_layout_get_n_laid_out (layout) > MOST_BOXES_KEPT)
        {
          surd_layout_free (layout);
          layout = surd_input_new_layout (input, *options);
        }

      fputs (i > 0 ? "," : "", stdout);
      print_formula (layout, surd_document_get_formula (input->document, i));
    }
}

static SurdStatus
print_file (const char *path, const SurdLayoutOptions *options, const SurdEdits *edits)
{
  g_autoptr (SurdInput) input = surd_input_open (path);

  surd_json_begin_file (input->name, "formulas");
  if (input->document != NULL)
    print_formulas (input, options, edits);
  surd_json_end_file (input->error);

  return input->status;
}

SurdStatus
surd_command_boxes (GOptionContext *context, GStrv *arguments)
{
  g_autofree char *edits_path = NULL;
  const GOptionEntry entries[] = {
    { "edits", 0, 0, G_OPTION_ARG_FILENAME, &edits_path,
      N_ ("First make these edits, with a layout after each"), N_ ("EDITS") },
    G_OPTION_ENTRY_NULL,
  };
  g_autoptr (SurdEdits) edits = NULL;
  SurdStatus status = SURD_STATUS_SUCCESS;
  SurdLayoutOptions options;

  g_option_context_add_main_entries (context, entries, GETTEXT_PACKAGE);
  if (!surd_parse_layout_arguments (context, arguments, G_MAXUINT, &options))
    return SURD_STATUS_BAD_CALL;
  if (edits_path != NULL && (edits = surd_edits_read (edits_path)) == NULL)
    return SURD_STATUS_BAD_CALL;

  for (GStrv path = *arguments + 1; *path != NULL; path++)
    {
      SurdStatus own = print_file (*path, &options, edits);

      status = MAX (status, own);
    }

  return status;
}
