#include "config.h"

#include "layout/surd-schemas.h"

#include "expand/surd-notation.h"
#include "layout/surd-placeholder.h"
#include "style/surd-choice.h"

typedef void (*Schema) (SurdDraft *draft);

/* Every other element is a row. */
static const Schema schemas[SURD_N_ELEMENTS] = {
  [SURD_ELEMENT_ANNOTATION] = surd_lay_out_token,
  [SURD_ELEMENT_ANNOTATION_XML] = surd_lay_out_token,
  [SURD_ELEMENT_MENCLOSE] = surd_lay_out_enclosure,
  [SURD_ELEMENT_MALIGNGROUP] = surd_lay_out_align_group,
  [SURD_ELEMENT_MFRAC] = surd_lay_out_fraction,
  [SURD_ELEMENT_MGLYPH] = surd_lay_out_glyph,
  [SURD_ELEMENT_MI] = surd_lay_out_token,
  [SURD_ELEMENT_MLONGDIV] = surd_lay_out_long_division,
  [SURD_ELEMENT_MLABELEDTR] = surd_lay_out_table_row,
  [SURD_ELEMENT_MMULTISCRIPTS] = surd_lay_out_multiscripts,
  [SURD_ELEMENT_MN] = surd_lay_out_token,
  [SURD_ELEMENT_MO] = surd_lay_out_operator,
  [SURD_ELEMENT_MOVER] = surd_lay_out_limits,
  [SURD_ELEMENT_MPADDED] = surd_lay_out_padded,
  [SURD_ELEMENT_MROOT] = surd_lay_out_root,
  [SURD_ELEMENT_MS] = surd_lay_out_token,
  [SURD_ELEMENT_MSGROUP] = surd_lay_out_stack,
  [SURD_ELEMENT_MSLINE] = surd_lay_out_stack_line,
  [SURD_ELEMENT_MSPACE] = surd_lay_out_space,
  [SURD_ELEMENT_MSQRT] = surd_lay_out_square_root,
  [SURD_ELEMENT_MSTACK] = surd_lay_out_stack,
  [SURD_ELEMENT_MSUB] = surd_lay_out_scripts,
  [SURD_ELEMENT_MSUBSUP] = surd_lay_out_scripts,
  [SURD_ELEMENT_MSUP] = surd_lay_out_scripts,
  [SURD_ELEMENT_MTABLE] = surd_lay_out_table,
  [SURD_ELEMENT_MTD] = surd_lay_out_cell,
  [SURD_ELEMENT_MTEXT] = surd_lay_out_token,
  [SURD_ELEMENT_MTR] = surd_lay_out_table_row,
  [SURD_ELEMENT_MUNDER] = surd_lay_out_limits,
  [SURD_ELEMENT_MUNDEROVER] = surd_lay_out_limits,
};

static gboolean
has_right_children (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;
  const SurdElementInfo *info = surd_element_get_info (styled->element);

  if (info->n_arguments != 0 && info->n_arguments != styled->n_children)
    {
      surd_note (
          draft, N_ ("Wrong number of children"),
          g_dngettext (GETTEXT_PACKAGE,
                       "%1$s takes %2$u child and has %3$u, so it is laid out as an mrow.",
                       "%1$s takes %2$u children and has %3$u, so it is laid out as an mrow.",
                       info->n_arguments),
          info->name, info->n_arguments, styled->n_children);
      return FALSE;
    }

  if (styled->element == SURD_ELEMENT_MMULTISCRIPTS && !surd_multiscripts_are_valid (styled))
    {
      surd_note (draft, N_ ("Wrong number of children"), "%s",
                 _ ("mmultiscripts takes a base, pairs of scripts, and perhaps one mprescripts and "
                    "more pairs. This one does not have them, so it is laid out as an mrow."));
      return FALSE;
    }

  return TRUE;
}

static void
describe_choice (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;
  guint number = surd_choose_child (styled->node, styled->style.defaults) + 1;

  if (styled->element == SURD_ELEMENT_MACTION)
    {
      surd_follow (draft, SURD_MATHML3 ("3.7.1", "Bind Action to Sub-Expression <maction>"));
      surd_note (draft, N_ ("Chosen child"),
                 _ ("Its actiontype and selection say that only child %u is drawn."), number);
    }
  else if (styled->element == SURD_ELEMENT_SEMANTICS && number > 1)
    {
      surd_follow (draft, SURD_MATHML3 ("3.8", "Semantics and Presentation"));
      surd_note (
          draft, N_ ("Chosen child"),
          _ ("The first child is not presentation markup, so child %u is drawn in its place."),
          number);
    }
}

static void
describe_notation (SurdDraft *draft)
{
  const SurdExpansion *expansion = draft->styled->expansion;

  surd_follow (draft, SURD_MATHML3 ("4", "Content Markup"));
  if (expansion == NULL)
    {
      surd_note (draft, N_ ("Notation"), _ ("This token is drawn as an %s."),
                 surd_element_get_info (draft->styled->element)->name);
      return;
    }

  surd_note (draft, N_ ("Notation"), "%s", _ (expansion->reason));
  for (guint i = 0; i < SURD_MAX_PARENTHESIS_REASONS && expansion->parentheses[i] != NULL; i++)
    surd_note (draft, N_ ("Parentheses"), "%s", _ (expansion->parentheses[i]));
}

void
surd_apply_schema (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;
  Schema schema = schemas[styled->element];

  if (draft->recorder != NULL && draft->profile->has_all_presentation)
    describe_choice (draft);

  surd_follow (draft, SURD_CORE ("Layout Algorithms"));
  if (draft->recorder != NULL && draft->profile->draws_content &&
      surd_node_is_content (styled->node))
    describe_notation (draft);
  else if (styled->expansion != NULL)
    surd_note (draft, N_ ("Implied markup"), "%s", _ (styled->expansion->reason));
  else if (styled->element == SURD_ELEMENT_UNKNOWN)
    surd_note (draft, N_ ("Unknown element"),
               _ ("This profile has no element %s, so it is laid out as an mrow."),
               surd_node_get_local_name (styled->node));

  if ((styled->place & SURD_PLACE_STACKED) && surd_lay_out_stack_part (draft))
    return;

  /* A token has children where it holds an mglyph. */
  if (schema == NULL || (styled->text != NULL && styled->n_children > 0) ||
      !has_right_children (draft))
    schema = surd_lay_out_row;
  if (styled->n_children == 0 && schema != surd_lay_out_cell &&
      schema != surd_lay_out_square_root && surd_draft_is_slot (draft))
    schema = surd_lay_out_placeholder;
  schema (draft);
}
