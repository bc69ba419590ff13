/* What set the size, depth, display style and decoration of an element. */

#include "config.h"

#include "layout/surd-describe.h"

typedef SurdOrigin (*GetOrigin) (const SurdStyled *styled);

static SurdOrigin
origin_of_size (const SurdStyled *styled)
{
  if (styled->origins.font_size != SURD_ORIGIN_INHERITED || styled->parent == NULL)
    return styled->origins.font_size;

  return styled->parent->style.math_depth != styled->style.math_depth ? styled->origins.math_depth
                                                                      : SURD_ORIGIN_INHERITED;
}

static SurdOrigin
origin_of_depth (const SurdStyled *styled)
{
  return styled->origins.math_depth;
}

static SurdOrigin
origin_of_displaystyle (const SurdStyled *styled)
{
  return styled->origins.displaystyle;
}

static SurdOrigin
origin_of_cramping (const SurdStyled *styled)
{
  return styled->origins.cramped;
}

/* The element, or the nearest ancestor, that set a property. `math` sets them all. */
static const SurdStyled *
find_setter (SurdDraft *draft, GetOrigin get_origin)
{
  const SurdStyled *setter = draft->styled;

  while (setter->parent != NULL && get_origin (setter) == SURD_ORIGIN_INHERITED)
    setter = setter->parent;

  if (setter != draft->styled &&
      (setter->parent != NULL || get_origin (setter) != SURD_ORIGIN_ELEMENT))
    surd_say (draft, _ ("The setting comes from the enclosing %s."), surd_styled_get_name (setter));
  surd_link (draft, setter->box);

  return setter;
}

/* Returns FALSE if it was neither an attribute nor CSS that set the property. */
static gboolean
describe_markup (SurdDraft *draft,
                 const SurdStyled *setter,
                 SurdOrigin origin,
                 SurdAttribute attribute,
                 const char *property)
{
  const char *value = surd_styled_get_own_attribute (setter, attribute);

  if (origin == SURD_ORIGIN_ATTRIBUTE && value != NULL)
    surd_say (draft, _ ("The attribute %1$s=\"%2$s\" on %3$s sets it."),
              surd_attribute_get_name (attribute), value, surd_styled_get_name (setter));
  else if (origin == SURD_ORIGIN_ATTRIBUTE)
    surd_say (draft, _ ("An older form of the attribute %1$s, on %2$s, sets it."),
              surd_attribute_get_name (attribute), surd_styled_get_name (setter));
  else if (origin == SURD_ORIGIN_CSS)
    surd_say (draft, _ ("The property %1$s in the style attribute of %2$s sets it."), property,
              surd_styled_get_name (setter));
  else if (origin == SURD_ORIGIN_PLACE)
    surd_link (draft, setter->parent->box);

  return origin == SURD_ORIGIN_ATTRIBUTE || origin == SURD_ORIGIN_CSS;
}

static void
add_scale (SurdDraft *draft, const SurdStyled *setter)
{
  const SurdStyle *from = &setter->parent->style;
  const char *multiplier =
      surd_styled_get_full_attribute (setter, SURD_ATTRIBUTE_SCRIPTSIZEMULTIPLIER);
  gboolean is_carries = setter->element == SURD_ELEMENT_MSCARRIES;
  int depths[] = { from->math_depth, setter->style.math_depth };

  surd_say (draft, _ ("As math-depth goes from %1$d to %2$d, the size is multiplied by %3$.4g."),
            depths[0], depths[1],
            from->unlimited_size > 0 ? setter->style.unlimited_size / from->unlimited_size : 1);
  if (multiplier != NULL)
    surd_say (draft, _ ("This is by scriptsizemultiplier=\"%s\"."), multiplier);
  else if (is_carries)
    surd_say (draft, "%s", _ ("This is the default for carries."));

  if (setter->style.font_size != setter->style.unlimited_size)
    surd_say (draft, "%s",
              _ ("But scriptminsize, which is 8 pt unless mstyle sets it, keeps it from getting "
                 "smaller."));

  for (guint i = 0; i < G_N_ELEMENTS (depths) && multiplier == NULL && !is_carries; i++)
    if (depths[i] > 0 && MIN (depths[0], depths[1]) < 2)
      surd_cite (draft, depths[i] == 1 ? SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN)
                                       : SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN));
}

static void
describe_font_size (SurdDraft *draft)
{
  const SurdStyled *setter;

  surd_follow (draft, SURD_CORE ("The math-depth property"));
  surd_record (draft, N_ ("Font size"), SURD_UNIT_FONT_SIZE, draft->style->font_size);
  setter = find_setter (draft, origin_of_size);

  if (describe_markup (draft, setter, setter->origins.font_size, SURD_ATTRIBUTE_MATHSIZE,
                       "font-size"))
    return;

  if (setter->origins.font_size == SURD_ORIGIN_PLACE)
    surd_say (draft, "%s",
              _ ("An accent keeps the size of its base, though its math-depth goes up."));
  else if (setter->origins.font_size == SURD_ORIGIN_ELEMENT || setter->parent == NULL)
    surd_say (draft, "%s", _ ("A formula starts at the size of the text round it."));
  else
    add_scale (draft, setter);
}

static void
describe_depth (SurdDraft *draft)
{
  const SurdStyled *setter;

  surd_record (draft, "math-depth", SURD_UNIT_NUMBER, draft->style->math_depth);
  setter = find_setter (draft, origin_of_depth);

  if (describe_markup (draft, setter, origin_of_depth (setter), SURD_ATTRIBUTE_SCRIPTLEVEL,
                       "math-depth"))
    return;

  if (origin_of_depth (setter) == SURD_ORIGIN_ELEMENT && setter->element == SURD_ELEMENT_MSCARRIES)
    surd_say (draft, "%s", _ ("Carries are one level deeper than the digits."));
  else if (origin_of_depth (setter) != SURD_ORIGIN_PLACE)
    surd_say (draft, "%s", _ ("A formula starts at depth 0."));
  else if (setter->place & SURD_PLACE_INDEX)
    surd_say (draft, "%s", _ ("The index of an mroot is two levels deeper than the root."));
  else if (setter->place & SURD_PLACE_FRACTION)
    surd_say (draft, "%s",
              _ ("Outside display style, the parts of a fraction are one level deeper than the "
                 "fraction."));
  else
    surd_say (draft, _ ("A script of %s is one level deeper than its base."),
              surd_styled_get_name (setter->parent));
}

static void
describe_displaystyle (SurdDraft *draft)
{
  surd_follow (draft, SURD_CORE ("The math-style property"));
  surd_record (draft, draft->style->displaystyle ? N_ ("Display style") : N_ ("Not display style"),
               SURD_UNIT_NONE, draft->style->displaystyle);
  surd_describe_displaystyle (draft);
}

void
surd_describe_displaystyle (SurdDraft *draft)
{
  const SurdStyled *setter = find_setter (draft, origin_of_displaystyle);

  if (describe_markup (draft, setter, origin_of_displaystyle (setter), SURD_ATTRIBUTE_DISPLAYSTYLE,
                       "math-style"))
    return;

  if (origin_of_displaystyle (setter) == SURD_ORIGIN_PLACE && (setter->place & SURD_PLACE_FRACTION))
    surd_say (draft, "%s",
              _ ("The parts of a fraction are never in display style, unless they ask for it."));
  else if (origin_of_displaystyle (setter) == SURD_ORIGIN_PLACE)
    surd_say (draft, "%s",
              _ ("Scripts and indices are never in display style, unless they ask for it."));
  else if (setter->element == SURD_ELEMENT_MTABLE)
    surd_say (draft, "%s",
              _ ("An mtable turns display style off, unless it has displaystyle=\"true\"."));
  else if (setter->element == SURD_ELEMENT_MSCARRIES)
    surd_say (draft, "%s", _ ("Carries are never in display style, unless they ask for it."));
  else if (setter->style.displaystyle)
    surd_say (draft, "%s", _ ("The math element has display=\"block\"."));
  else
    surd_say (draft, "%s",
              _ ("The math element does not have display=\"block\", so it is set to fit in a line "
                 "of text."));
}

static void
describe_cramping (SurdDraft *draft)
{
  const SurdStyled *setter;

  surd_follow (draft, SURD_CORE ("The math-shift property"));
  /* Translators: TeX's term for the style in which superscripts are raised less. */
  surd_record (draft, draft->style->cramped ? N_ ("Cramped") : N_ ("Not cramped"), SURD_UNIT_NONE,
               draft->style->cramped);
  setter = find_setter (draft, origin_of_cramping);

  if (describe_markup (draft, setter, origin_of_cramping (setter), SURD_ATTRIBUTE_UNKNOWN,
                       "math-shift"))
    return;

  if (!setter->style.cramped)
    surd_say (draft, "%s",
              _ ("Nothing stands over it, so its superscripts rise to their full height."));
  else if (origin_of_cramping (setter) == SURD_ORIGIN_ELEMENT)
    surd_say (draft, "%s", _ ("Under a radical, superscripts are raised less."));
  else if (setter->place & SURD_PLACE_FRACTION)
    surd_say (draft, "%s", _ ("In a denominator, superscripts are raised less."));
  else if (setter->place & SURD_PLACE_SCRIPT)
    surd_say (draft, "%s", _ ("In a subscript, superscripts are raised less."));
  else
    surd_say (draft, "%s", _ ("Under an accent, superscripts are raised less."));
}

/* The margins, borders and padding that add to the box, if there are any. */
static void
describe_decoration (SurdDraft *draft, const SurdDecoration *decoration)
{
  static const char *const names[][SURD_N_SIDES] = {
    { N_ ("Border and padding above"), N_ ("Border and padding on the right"),
      N_ ("Border and padding below"), N_ ("Border and padding on the left") },
    { N_ ("Margin above"), N_ ("Margin on the right"), N_ ("Margin below"),
      N_ ("Margin on the left") },
  };
  const SurdMetrics *metrics = &draft->styled->box->metrics;
  const double edges[SURD_N_SIDES] = { -metrics->ascent, metrics->width, metrics->descent, 0 };

  surd_follow (draft, SURD_CORE ("Layout Algorithms"));
  for (guint is_margin = 0; is_margin < G_N_ELEMENTS (names); is_margin++)
    for (SurdSide side = 0; side < SURD_N_SIDES; side++)
      {
        double size =
            is_margin ? decoration->margin[side] : surd_styled_get_inset (draft->styled, side);
        double outwards = side == SURD_TOP || side == SURD_LEFT ? -size : size;
        SurdStep *step;

        /* The user agent stylesheet's own padding is told of once, below. */
        if (size == 0 || surd_styled_get_attribute (draft->styled, SURD_ATTRIBUTE_STYLE) == NULL)
          continue;

        step = surd_record (draft, names[is_margin][side], SURD_UNIT_PIXELS, size);
        step->dimension =
            (SurdDimension){ draft->styled->box, side == SURD_LEFT || side == SURD_RIGHT,
                             edges[side], edges[side] + (is_margin ? outwards : -outwards) };
      }

  if (surd_styled_get_attribute (draft->styled, SURD_ATTRIBUTE_STYLE) != NULL)
    return;
  if (draft->styled->element == SURD_ELEMENT_MFRAC)
    surd_note (draft, N_ ("Padding"), "%s",
               _ ("A fraction has a little on each side, to part its bar from its neighbours."));
  else if (draft->styled->element == SURD_ELEMENT_MTD && decoration->padding[SURD_LEFT] > 0)
    surd_note (draft, N_ ("Padding"), "%s",
               _ ("A cell has 0.4 em on each side, and 0.5 ex above and below."));
}

void
surd_describe_style (SurdDraft *draft)
{
  if (draft->styled->decoration != NULL)
    describe_decoration (draft, draft->styled->decoration);

  describe_font_size (draft);
  describe_depth (draft);
  describe_displaystyle (draft);
  describe_cramping (draft);
}
