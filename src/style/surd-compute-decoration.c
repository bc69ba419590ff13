/* The margins, borders, padding and colours of one element. */

#include "style/surd-compute.h"

/* What TeX puts on each side of a fraction, in ems. */
#define NULL_DELIMITER_SPACE 0.12

/* Makes the decoration when the first property is set. */
static SurdDecoration *
decorate (SurdDecoration **decoration)
{
  if (*decoration == NULL)
    *decoration = surd_decoration_new ();

  return *decoration;
}

static void
set_padding (SurdDecoration *decoration, double block, double inline_)
{
  decoration->padding[SURD_TOP] = decoration->padding[SURD_BOTTOM] = block;
  decoration->padding[SURD_LEFT] = decoration->padding[SURD_RIGHT] = inline_;
}

static SurdDecoration *
decorate_element (const SurdStyled *styled, const SurdProfile *profile)
{
  static const SurdBorder error_border = { 1, { 1, 0, 0, 1 }, SURD_LINE_SOLID, TRUE };
  static const SurdColor light_yellow = { 1, 1, 224 / 255.0F, 1 };
  const SurdStyle *style = &styled->style;
  SurdDecoration *decoration = NULL;

  switch (styled->element)
    {
    case SURD_ELEMENT_MERROR:
      decorate (&decoration)->background = light_yellow;
      for (SurdSide side = 0; side < SURD_N_SIDES; side++)
        decoration->border[side] = error_border;
      break;

    case SURD_ELEMENT_MFRAC:
      set_padding (decorate (&decoration), 0,
                   profile->spaces_as_tex ? NULL_DELIMITER_SPACE * style->font_size : 1);
      break;

    case SURD_ELEMENT_MPHANTOM:
      decorate (&decoration)->visibility = SURD_VISIBILITY_HIDDEN;
      break;

    case SURD_ELEMENT_MTD:
      if (!styled->generated && !profile->reads_all_attributes)
        set_padding (decorate (&decoration), 0.5 * surd_style_get_x_height (style),
                     0.4 * style->font_size);
      break;

    default:
      break;
    }

  return decoration;
}

static gboolean
get_color (const SurdStyled *styled,
           SurdAttribute attribute,
           SurdAttribute deprecated,
           SurdColor *color)
{
  const char *value = surd_styled_get_own_attribute (styled, attribute);

  if (value == NULL)
    value = surd_styled_get_full_attribute (styled, deprecated);

  return value != NULL && surd_color_parse (value, color);
}

SurdDecoration *
surd_compute_decoration (const SurdStyled *styled, const SurdProfile *profile)
{
  SurdDecoration *decoration = decorate_element (styled, profile);
  const char *value;
  SurdColor color;

  if (get_color (styled, SURD_ATTRIBUTE_MATHBACKGROUND, SURD_ATTRIBUTE_BACKGROUND, &color))
    decorate (&decoration)->background = color;

  if (get_color (styled, SURD_ATTRIBUTE_MATHCOLOR, SURD_ATTRIBUTE_COLOR, &color))
    {
      decorate (&decoration)->color = color;
      decoration->has_color = TRUE;
    }

  if ((value = surd_styled_get_own_attribute (styled, SURD_ATTRIBUTE_STYLE)) != NULL)
    {
      g_auto (SurdDeclarations) declarations = { 0 };

      surd_declarations_init (&declarations, value);
      surd_decoration_apply (decorate (&decoration), &declarations, &styled->style);
    }

  return decoration;
}
