/* Boxes whose size the markup gives: MathML Core, "Space <mspace>" and "Adjust Space Around Content
 * <mpadded>". */

#include "config.h"

#include <string.h>

#include "layout/surd-schemas.h"
#include "style/surd-values.h"

/* The attribute's length, not below @least; or @otherwise where it is absent, invalid or a
 * percentage. */
static double
requested (SurdDraft *draft,
           const char *name,
           SurdAttribute attribute,
           double least,
           double otherwise)
{
  const char *value = surd_styled_get_attribute (draft->styled, attribute);
  double length = otherwise;
  gboolean is_valid = surd_parse_pixels (value, draft->style, &length);

  /* A width is a hint for the CSS property, which takes no negative value. */
  if (is_valid && attribute == SURD_ATTRIBUTE_WIDTH && length < 0)
    {
      surd_note (draft, name,
                 _ ("width=\"%s\" is ignored, because a width cannot be negative in MathML Core."),
                 value);
      return otherwise;
    }

  if (is_valid)
    length = MAX (length, least);
  if (value == NULL || surd_record (draft, name, SURD_UNIT_PIXELS, length) == NULL)
    return length;

  if (!is_valid)
    surd_say (
        draft,
        _ ("%1$s=\"%2$s\" is ignored, because MathML Core takes only a number with a unit here."),
        surd_attribute_get_name (attribute), value);
  else if (length == least && strchr (value, '-') != NULL)
    surd_say (draft, _ ("From %1$s=\"%2$s\". It cannot be negative."),
              surd_attribute_get_name (attribute), value);
  else
    surd_say (draft, _ ("From %1$s=\"%2$s\"."), surd_attribute_get_name (attribute), value);

  if (attribute == SURD_ATTRIBUTE_WIDTH || attribute == SURD_ATTRIBUTE_LSPACE)
    surd_show_width (draft, NULL, 0, length);
  else
    surd_show_height (draft, NULL, 0, attribute == SURD_ATTRIBUTE_DEPTH ? length : -length);

  return length;
}

void
surd_lay_out_space (SurdDraft *draft)
{
  double height;
  double depth;

  surd_follow (draft, SURD_CORE ("Space <mspace>"));
  draft->metrics.width = requested (draft, N_ ("Width"), SURD_ATTRIBUTE_WIDTH, 0, 0);
  height = requested (draft, N_ ("Height"), SURD_ATTRIBUTE_HEIGHT, -SURD_MAX_LENGTH, 0);
  depth = requested (draft, N_ ("Depth"), SURD_ATTRIBUTE_DEPTH, -SURD_MAX_LENGTH, 0);

  /* The two are added to give the CSS height, and the descent is what the ascent leaves of that. */
  surd_draft_enclose (draft, MAX (height, 0), MAX (height + depth, 0) - MAX (height, 0));
}

void
surd_lay_out_padded (SurdDraft *draft)
{
  SurdPiece inner = surd_draft_lay_out_row (draft);
  SurdMetrics *metrics = &draft->metrics;
  double lspace;
  double voffset;

  surd_follow (draft, SURD_CORE ("Inner box and requested parameters"));
  lspace = requested (draft, N_ ("Space before the content"), SURD_ATTRIBUTE_LSPACE, 0, 0);
  voffset =
      requested (draft, N_ ("Raise of the content"), SURD_ATTRIBUTE_VOFFSET, -SURD_MAX_LENGTH, 0);
  surd_draft_place_row (draft, &inner, lspace, -voffset);

  metrics->width = requested (draft, N_ ("Width"), SURD_ATTRIBUTE_WIDTH, 0, inner.width);
  metrics->intrinsic_width = metrics->width == inner.width ? inner.intrinsic_width : metrics->width;
  metrics->ascent = requested (draft, N_ ("Height"), SURD_ATTRIBUTE_HEIGHT, 0, inner.ascent);

  /* The text has the inner line-ascent for the default here, which is a slip. */
  metrics->descent = requested (draft, N_ ("Depth"), SURD_ATTRIBUTE_DEPTH, 0, inner.descent);
}
