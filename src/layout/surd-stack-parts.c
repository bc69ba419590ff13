/* The elements within a stack, as they are laid out before the stack fits them to its columns. */

#include "config.h"

#include "layout/surd-describe.h"
#include "layout/surd-schemas.h"
#include "layout/surd-spelling.h"
#include "layout/surd-stack.h"

static gboolean
holds_a_carry (const SurdStyled *styled)
{
  for (guint i = 0; styled->element == SURD_ELEMENT_MSTYLE && i < styled->n_children; i++)
    if (holds_a_carry (styled->children[i]))
      return TRUE;

  return styled->element == SURD_ELEMENT_MSCARRY;
}

gboolean
surd_is_stack_container (const SurdStyled *styled)
{
  SurdPlaceFlags place = styled->place & SURD_PLACE_STACKED;

  if (styled->element == SURD_ELEMENT_MSTYLE)
    return place == SURD_PLACE_STACK_CARRY ? holds_a_carry (styled) : place != 0;

  return place == SURD_PLACE_STACK_ROW &&
         (styled->element == SURD_ELEMENT_MSGROUP || styled->element == SURD_ELEMENT_MSROW ||
          styled->element == SURD_ELEMENT_MSCARRIES);
}

gboolean
surd_is_stack_number (const SurdStyled *styled)
{
  return styled->element == SURD_ELEMENT_MN && styled->n_children == 0 &&
         (styled->place & SURD_PLACE_STACKED) != SURD_PLACE_STACK_CARRY;
}

const char *
surd_skip_digit (const char *text)
{
  do
    text = g_utf8_next_char (text);
  while (g_unichar_ismark (g_utf8_get_char (text)));

  return text;
}

SurdSize
surd_measure_zero (const SurdStyle *style)
{
  g_autoptr (SurdRun) zero = surd_shape (style->font, "0", 0);

  return (SurdSize){ zero->metrics.advance * style->font_size,
                     zero->metrics.ascent * style->font_size, 0 };
}

int
surd_stack_get_integer (const SurdStyled *styled, SurdAttribute attribute)
{
  int value = 0;

  surd_parse_integer (surd_styled_get_attribute (styled, attribute), &value);

  return CLAMP (value, -SURD_STACK_MAX_COLUMNS, SURD_STACK_MAX_COLUMNS);
}

double
surd_stack_line_get_overhang (const SurdStyled *line, SurdAttribute attribute)
{
  SurdLength length = { 0 };

  surd_styled_get_length (line, attribute, &length);

  return surd_length_resolve (length, 0);
}

static void
lay_out_container (SurdDraft *draft)
{
  for (guint i = 0; i < draft->styled->n_children; i++)
    surd_lay_out (draft->pass, draft->styled->children[i], SURD_UNCONSTRAINED);

  surd_follow (draft, SURD_STACK_RULE);
  surd_note (draft, N_ ("Part of a stack"), "%s",
             _ ("The stack puts its content in columns, and its box is fitted round that."));
}

/* Each digit is a mark of its own, for the stack to move. The last comes first among the marks. */
static void
lay_out_number (SurdDraft *draft)
{
  SurdSpelling spelling;

  surd_spell (draft, &spelling);
  if (surd_is_recording (draft))
    {
      g_autoptr (SurdRun) run = surd_shape (draft->style->font, spelling.text, spelling.flags);

      surd_describe_text (draft, &spelling, run);
    }

  for (const char *p = spelling.text; *p != '\0'; p = surd_skip_digit (p))
    {
      g_autofree char *digit = g_strndup (p, surd_skip_digit (p) - p);
      g_autoptr (SurdRun) run =
          surd_shape (draft->style->font, digit, spelling.flags & ~SURD_SHAPE_RTL);

      draft->metrics.width += surd_draft_add_run (draft, run, draft->metrics.width, 0)->width;
    }
  g_free (spelling.allocated);

  surd_follow (draft, SURD_MATHML3 ("3.6.4", "Rows in Elementary Math <msrow>"));
  surd_note (draft, N_ ("Split into digits"), "%s",
             _ ("Each digit and separator takes a column, from left to right."));
}

gboolean
surd_lay_out_stack_part (SurdDraft *draft)
{
  const SurdStyled *styled = draft->styled;

  if (surd_is_stack_container (styled))
    lay_out_container (draft);
  else if (surd_is_stack_number (styled))
    lay_out_number (draft);
  else
    return FALSE;

  return TRUE;
}

/* Outside a stack it is as long as that many zeros. */
void
surd_lay_out_stack_line (SurdDraft *draft)
{
  const SurdStyled *line = draft->styled;
  int length = surd_stack_get_integer (line, SURD_ATTRIBUTE_LENGTH);
  double thickness;

  surd_follow (draft, SURD_MATHML3 ("3.6.7", "Horizontal Line <msline/>"));
  thickness = surd_sum (draft, N_ ("Thickness of the line"),
                        surd_bar_thickness (draft, SURD_ATTRIBUTE_MSLINETHICKNESS,
                                            N_ ("the mslinethickness attribute")));
  surd_show_height (draft, NULL, 0, thickness);

  /* It should be empty, but any child needs a box. */
  for (guint i = 0; i < line->n_children; i++)
    {
      SurdPiece child = surd_draft_lay_out_child (draft, i, SURD_UNCONSTRAINED);

      surd_draft_place (draft, &child, 0, 0);
    }

  draft->metrics.width = MAX (length, 1) * surd_measure_zero (draft->style).width;
  surd_draft_add_rule (draft, 0, 0, draft->metrics.width, thickness);
}
