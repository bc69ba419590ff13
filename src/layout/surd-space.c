/* Boxes whose size the markup gives: MathML Core, "Space <mspace>" and "Adjust Space Around Content
 * <mpadded>", and MathML 3's increments and pseudo-units for the second. */

#include "config.h"

#include <string.h>

#include "layout/surd-schemas.h"
#include "vocabulary/surd-unicode.h"

#define UNBOUNDED (-SURD_MAX_LENGTH)

/* MathML 3, section 3.3.6.2: a sign makes it an increment on @natural, and the number may be a
 * multiple or a percentage of one of the dimensions of the content. */
static gboolean
parse_padding (const SurdDraft *draft,
               const char *text,
               const SurdPiece *content,
               double natural,
               double *length)
{
  static const char *const pseudo_units[] = { "width", "height", "depth", "lspace", NULL };
  const double dimensions[] = { content->width, content->ascent, content->descent, 0 };
  const char *unsigned_part;
  const char *unit;
  SurdLength parsed;
  double number = 1;
  double size;
  int pseudo_unit;

  text += strspn (text, SURD_WHITE_SPACE);
  unsigned_part = text + (*text == '+' || *text == '-');
  unit = surd_scan_number (unsigned_part, &number);
  unit = unit != NULL ? unit + strspn (unit, " ") : unsigned_part;
  pseudo_unit = surd_parse_keyword (unit + (*unit == '%'), pseudo_units);

  if (pseudo_unit >= 0)
    size = surd_length_resolve ((SurdLength){ *unit == '%' ? number / 100 : number, TRUE },
                                dimensions[pseudo_unit]);
  else if (surd_parse_attribute_length (unsigned_part, draft->style, &parsed))
    size = surd_length_resolve (parsed, natural);
  else if (surd_parse_attribute_length (unit, draft->style, &parsed) &&
           !parsed.is_relative) /* "2thinmathspace" */
    size = surd_length_resolve ((SurdLength){ number, TRUE }, parsed.value);
  else
    return FALSE;

  *length = unsigned_part == text ? size : natural + (*text == '-' ? -size : size);

  return TRUE;
}

/* @content is NULL for an `mspace`. */
static gboolean
parse (const SurdDraft *draft, const char *text, const SurdPiece *content, double *length)
{
  SurdLength parsed;

  if (content != NULL && draft->style->reads_all_attributes)
    return parse_padding (draft, text, content, *length, length);
  if (!surd_parse_attribute_length (text, draft->style, &parsed) || parsed.is_relative)
    return FALSE;

  *length = parsed.value;

  return TRUE;
}

/* The attribute's length, not below @least; or @natural where it is absent or invalid. */
static double
requested (SurdDraft *draft,
           const char *name,
           SurdAttribute attribute,
           const SurdPiece *content,
           double natural,
           double least)
{
  const char *value = surd_styled_get_attribute (draft->styled, attribute);
  const char *attribute_name = surd_attribute_get_name (attribute);
  double length = natural;

  if (value == NULL)
    return natural;

  if (!parse (draft, value, content, &length))
    {
      surd_note (
          draft, name,
          _ ("%1$s=\"%2$s\" is ignored, because it is not a length that this profile knows."),
          attribute_name, value);
      return natural;
    }

  /* In Core a width is a hint for the CSS property, which takes no negative value. */
  if (attribute == SURD_ATTRIBUTE_WIDTH && length < 0 && !draft->profile->allows_negative_width)
    {
      surd_note (draft, name,
                 _ ("width=\"%s\" is ignored, because a width cannot be negative in MathML Core."),
                 value);
      return natural;
    }

  surd_record (draft, name, SURD_UNIT_PIXELS, MAX (length, least));
  surd_say (draft,
            length < least ? _ ("From %1$s=\"%2$s\". It cannot be negative.")
                           : _ ("From %1$s=\"%2$s\"."),
            attribute_name, value);
  length = MAX (length, least);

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
  draft->metrics.width = requested (draft, N_ ("Width"), SURD_ATTRIBUTE_WIDTH, NULL, 0, UNBOUNDED);
  height = requested (draft, N_ ("Height"), SURD_ATTRIBUTE_HEIGHT, NULL, 0, UNBOUNDED);
  depth = requested (draft, N_ ("Depth"), SURD_ATTRIBUTE_DEPTH, NULL, 0, UNBOUNDED);

  /* The two are added to give the CSS height, and the descent is what the ascent leaves of that. */
  surd_draft_enclose (draft, MAX (height, 0), MAX (height + depth, 0) - MAX (height, 0));
}

void
surd_lay_out_padded (SurdDraft *draft)
{
  SurdPiece inner = surd_draft_lay_out_row (draft);
  SurdMetrics *metrics = &draft->metrics;
  gboolean is_full = draft->style->reads_all_attributes;
  double lspace;
  double voffset;

  surd_follow (draft, is_full ? SURD_MATHML3 ("3.3.6", "Adjust Space Around Content <mpadded>")
                              : SURD_CORE ("Inner box and requested parameters"));
  lspace = requested (draft, N_ ("Space before the content"), SURD_ATTRIBUTE_LSPACE, &inner, 0,
                      is_full ? UNBOUNDED : 0);
  voffset =
      requested (draft, N_ ("Raise of the content"), SURD_ATTRIBUTE_VOFFSET, &inner, 0, UNBOUNDED);
  surd_draft_place_row (draft, &inner, lspace, -voffset);

  metrics->width = requested (draft, N_ ("Width"), SURD_ATTRIBUTE_WIDTH, &inner, inner.width, 0);
  metrics->intrinsic_width = metrics->width == inner.width ? inner.intrinsic_width : metrics->width;
  metrics->ascent =
      requested (draft, N_ ("Height"), SURD_ATTRIBUTE_HEIGHT, &inner, inner.ascent, 0);

  /* Core's text has the inner line-ascent for the default here, which is a slip. */
  metrics->descent =
      requested (draft, N_ ("Depth"), SURD_ATTRIBUTE_DEPTH, &inner, inner.descent, 0);
}
