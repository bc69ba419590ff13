/* The inherited properties of one element. */

#include "style/surd-compute.h"

#include <math.h>
#include <string.h>

#include "style/surd-values.h"

#define MAX_MATH_DEPTH 1000

/* CSS's `larger` and `smaller`. */
#define SIZE_STEP 1.2

#define CARRY_SIZE_MULTIPLIER 0.6

#define DEFAULT_SCRIPT_MIN_SIZE (8 * 96 / 72.0)

typedef struct
{
  const SurdProfile *profile;
  const SurdStyle *inherited;
  SurdStyle style;
  SurdOrigins origins;
  double size_before;        /* what a relative mathsize is of */
  SurdOrigin origin;         /* of what is being applied now */
  const SurdStyled *carries; /* the element, if it is an `mscarries` */
} Computation;

static void
set_displaystyle (Computation *computation, gboolean displaystyle)
{
  computation->style.displaystyle = displaystyle;
  computation->origins.displaystyle = computation->origin;
}

static void
set_cramped (Computation *computation, gboolean cramped)
{
  computation->style.cramped = cramped;
  computation->origins.cramped = computation->origin;
}

static void
set_depth (Computation *computation, int depth)
{
  computation->style.math_depth = (gint16) CLAMP (depth, -MAX_MATH_DEPTH, MAX_MATH_DEPTH);
  computation->origins.math_depth = computation->origin;
}

static void
add_depth (Computation *computation, int more)
{
  set_depth (computation, computation->inherited->math_depth + more);
}

static void
set_font_size (Computation *computation, double size)
{
  computation->style.font_size = size;
  computation->origins.font_size = computation->origin;
}

static void
set_font (Computation *computation, SurdFont *font)
{
  /* A text font has no numbers for mathematics, so it keeps those of the font round it. */
  if (font != computation->style.font && (surd_face_has_math_table (surd_font_get_face (font)) ||
                                          !computation->profile->always_stretches))
    computation->style.constants = surd_face_get_constants (surd_font_get_face (font));
  computation->style.font = font;
}

static void
set_font_style (Computation *computation, gboolean bold, gboolean italic)
{
  computation->style.font = surd_font_with_style (computation->style.font, bold, italic);
}

/* Each of these applies a value of the property or attribute that it is named for. */

static void
apply_direction (Computation *computation, const char *value)
{
  int keyword = surd_parse_keyword (value, (const char *const[]){ "ltr", "rtl", NULL });

  if (keyword >= 0)
    computation->style.rtl = keyword;
}

static void
apply_displaystyle (Computation *computation, const char *value)
{
  gboolean displaystyle;

  if (surd_parse_boolean (value, &displaystyle))
    set_displaystyle (computation, displaystyle);
}

static void
apply_scriptlevel (Computation *computation, const char *value)
{
  int level;

  if (!surd_parse_integer (value, &level))
    return;

  if (strpbrk (value, "+-") != NULL)
    add_depth (computation, level);
  else
    set_depth (computation, level);
}

static void
apply_size (Computation *computation, SurdLength size)
{
  if (size.value >= 0)
    set_font_size (computation, surd_length_resolve (size, computation->size_before));
}

static void
apply_mathsize (Computation *computation, const char *value)
{
  int keyword = surd_parse_keyword (value, (const char *const[]){ "small", "normal", "big", NULL });
  SurdStyle before = *computation->inherited;
  SurdLength size;

  before.font_size = computation->size_before;
  if (keyword >= 0 && computation->profile->reads_all_attributes)
    apply_size (computation, (SurdLength){ pow (SURD_NAMED_SIZE_STEP, keyword - 1), TRUE });
  else if (surd_parse_attribute_length (value, &before, &size))
    apply_size (computation, size);
}

static void
apply_font_size (Computation *computation, const char *value)
{
  static const char *const keywords[] = { "xx-small", "x-small", "small",    "medium",
                                          "large",    "x-large", "xx-large", "xxx-large",
                                          "inherit",  "larger",  "smaller",  NULL };
  double inherited = computation->inherited->font_size;
  const double sizes[] = {
    9, 10, 13, 16, 18, 24, 32, 48, inherited, inherited * SIZE_STEP, inherited / SIZE_STEP
  };
  int keyword = surd_parse_keyword (value, keywords);
  SurdLength size;

  if (keyword >= 0)
    set_font_size (computation, sizes[keyword]);
  else if (surd_value_is (value, "math"))
    computation->origins.font_size = SURD_ORIGIN_INHERITED;
  else if (surd_parse_length (value, computation->inherited, &size) && size.value >= 0)
    set_font_size (computation, surd_length_resolve (size, inherited));
}

static void
apply_font_family (Computation *computation, const char *value)
{
  set_font (computation, surd_font_with_families (computation->style.font, value));
}

static void
apply_font_weight (Computation *computation, const char *value)
{
  int keyword = surd_parse_keyword (
      value, (const char *const[]){ "normal", "bold", "lighter", "bolder", NULL });
  gboolean italic = surd_font_is_italic (computation->style.font);
  int weight;

  if (keyword >= 0)
    set_font_style (computation, keyword % 2, italic);
  else if (surd_parse_integer (value, &weight))
    set_font_style (computation, weight >= 600, italic);
}

static void
apply_font_style (Computation *computation, const char *value)
{
  int keyword =
      surd_parse_keyword (value, (const char *const[]){ "normal", "italic", "oblique", NULL });

  if (keyword >= 0)
    set_font_style (computation, surd_font_is_bold (computation->style.font), keyword > 0);
}

static const char *const normal_or_compact[] = { "normal", "compact", "inherit", NULL };
enum
{
  NORMAL,
  COMPACT,
  INHERIT
};

static void
apply_math_style (Computation *computation, const char *value)
{
  int keyword = surd_parse_keyword (value, normal_or_compact);

  if (keyword >= 0)
    set_displaystyle (computation, keyword == INHERIT ? computation->inherited->displaystyle
                                                      : keyword == NORMAL);
}

static void
apply_math_shift (Computation *computation, const char *value)
{
  int keyword = surd_parse_keyword (value, normal_or_compact);

  if (keyword >= 0)
    set_cramped (computation,
                 keyword == INHERIT ? computation->inherited->cramped : keyword == COMPACT);
}

static void
apply_math_depth (Computation *computation, const char *value)
{
  gboolean adds =
      g_ascii_strncasecmp (value, "add(", strlen ("add(")) == 0 && g_str_has_suffix (value, ")");
  g_autofree char *addend =
      adds ? g_strndup (value + strlen ("add("), strlen (value) - strlen ("add()")) : NULL;
  int number;

  if (surd_value_is (value, "auto-add"))
    add_depth (computation, !computation->inherited->displaystyle);
  else if (surd_value_is (value, "inherit"))
    add_depth (computation, 0);
  else if (surd_parse_integer (addend, &number))
    add_depth (computation, number);
  else if (surd_parse_integer (value, &number))
    set_depth (computation, number);
}

static void
apply_text_transform (Computation *computation, const char *value)
{
  static const char *const keywords[] = { "none",      "math-auto",  "uppercase",
                                          "lowercase", "capitalize", NULL };
  int keyword = surd_parse_keyword (value, keywords);

  if (keyword >= 0)
    computation->style.text_transform = keyword;
}

typedef void (*Apply) (Computation *computation, const char *value);

static const Apply attribute_appliers[SURD_N_ATTRIBUTES] = {
  [SURD_ATTRIBUTE_DIR] = apply_direction,
  [SURD_ATTRIBUTE_DISPLAYSTYLE] = apply_displaystyle,
  [SURD_ATTRIBUTE_SCRIPTLEVEL] = apply_scriptlevel,
};

static const struct
{
  const char *property;
  Apply apply;
} property_appliers[] = {
  { "direction", apply_direction },           { "font-family", apply_font_family },
  { "font-size", apply_font_size },           { "font-style", apply_font_style },
  { "font-weight", apply_font_weight },       { "math-depth", apply_math_depth },
  { "math-shift", apply_math_shift },         { "math-style", apply_math_style },
  { "text-transform", apply_text_transform },
};

static gboolean
is_displayed (const SurdStyled *math, const SurdProfile *profile)
{
  const char *display = surd_node_get_attribute (math->node, SURD_ATTRIBUTE_DISPLAY);

  if (display == NULL && profile->reads_all_attributes)
    return surd_value_is (surd_node_get_attribute (math->node, SURD_ATTRIBUTE_MODE), "display");

  return surd_value_is (display, "block");
}

static void
apply_element_rules (Computation *computation, const SurdStyled *styled)
{
  computation->origin = SURD_ORIGIN_ELEMENT;

  switch (styled->element)
    {
    case SURD_ELEMENT_MATH:
      set_displaystyle (computation, is_displayed (styled, computation->profile));
      set_cramped (computation, FALSE);
      set_depth (computation, 0);
      set_font_size (computation, computation->inherited->font_size);
      set_font_style (computation, FALSE, FALSE);
      computation->style.rtl = FALSE;
      break;

    case SURD_ELEMENT_MI:
      computation->style.text_transform =
          surd_value_is (surd_node_get_attribute (styled->node, SURD_ATTRIBUTE_MATHVARIANT),
                         "normal")
              ? SURD_TRANSFORM_NONE
              : SURD_TRANSFORM_MATH_AUTO;
      break;

    case SURD_ELEMENT_MROOT:
    case SURD_ELEMENT_MSQRT:
      set_cramped (computation, TRUE);
      break;

    case SURD_ELEMENT_MSCARRIES:
      set_displaystyle (computation, FALSE);
      add_depth (computation, 1);
      computation->carries = styled;
      break;

    case SURD_ELEMENT_MTABLE:
      set_displaystyle (computation, FALSE);
      break;

    default:
      break;
    }
}

static void
apply_place_rules (Computation *computation, SurdPlaceFlags place)
{
  computation->origin = SURD_ORIGIN_PLACE;

  if (place & SURD_PLACE_COMPACT)
    set_displaystyle (computation, FALSE);
  if (place & SURD_PLACE_CRAMPED)
    set_cramped (computation, TRUE);
  if (place & SURD_PLACE_DOTLESS)
    computation->style.dotless = TRUE;

  /* In MathML 3 an accent stays at its base's level. In Core it only keeps its size. */
  if ((place & SURD_PLACE_ACCENT) && computation->profile->attaches_accents)
    return;

  if ((place & SURD_PLACE_SCRIPT) ||
      ((place & SURD_PLACE_FRACTION) && !computation->inherited->displaystyle))
    add_depth (computation, 1);
  if (place & SURD_PLACE_INDEX)
    add_depth (computation, 2);
  if (place & SURD_PLACE_ACCENT)
    set_font_size (computation, computation->inherited->font_size);
}

static void
apply_attributes (Computation *computation, const SurdNode *node)
{
  computation->origin = SURD_ORIGIN_ATTRIBUTE;

  for (guint i = 0; i < node->n_attributes; i++)
    if (attribute_appliers[node->attributes[i].attribute] != NULL)
      attribute_appliers[node->attributes[i].attribute](computation, node->attributes[i].value);
}

static void
apply_style_attribute (Computation *computation, const char *text)
{
  g_auto (SurdDeclarations) declarations = { 0 };

  computation->origin = SURD_ORIGIN_CSS;
  surd_declarations_init (&declarations, text);

  for (guint i = 0; i < declarations.list->len; i++)
    {
      const SurdDeclaration *declaration = &g_array_index (declarations.list, SurdDeclaration, i);

      for (guint p = 0; p < G_N_ELEMENTS (property_appliers); p++)
        if (g_str_equal (declaration->property, property_appliers[p].property))
          property_appliers[p].apply (computation, declaration->value);
    }
}

static double
parse_multiplier (const char *text, double fallback)
{
  double value = 0;

  return text != NULL && surd_value_is (surd_scan_number (text, &value), "") && value > 0
             ? value
             : fallback;
}

/* The scriptsizemultiplier in force, or 0 to leave the scale to the font. */
static double
find_multiplier (const Computation *computation)
{
  const SurdAttribute attribute = SURD_ATTRIBUTE_SCRIPTSIZEMULTIPLIER;
  const char *inherited =
      surd_defaults_lookup (computation->style.defaults, SURD_ELEMENT_MSTYLE, attribute);

  if (computation->carries == NULL)
    return parse_multiplier (inherited, 0);

  return parse_multiplier (surd_node_get_attribute (computation->carries->node, attribute),
                           parse_multiplier (inherited, CARRY_SIZE_MULTIPLIER));
}

/* font-size: math, within what MathML 3's scriptsizemultiplier and scriptminsize allow. */
static void
scale_for_depth (const Computation *computation, double *size, double *unlimited)
{
  const SurdStyle *inherited = computation->inherited;
  const SurdStyle *style = &computation->style;
  int change = style->math_depth - inherited->math_depth;
  SurdLength least = { 1, TRUE };
  double multiplier;
  double scale;

  *size = inherited->font_size;
  *unlimited = inherited->unlimited_size;
  if (change == 0)
    return;

  multiplier = find_multiplier (computation);
  scale = multiplier > 0
              ? pow (multiplier, change)
              : surd_style_scale_between (inherited, inherited->math_depth, style->math_depth);
  *size = *unlimited = MIN (*unlimited * MIN (scale, (double) G_MAXFLOAT), SURD_MAX_FONT_SIZE);

  if (computation->profile->reads_all_attributes)
    {
      surd_parse_attribute_length (
          surd_defaults_lookup (style->defaults, SURD_ELEMENT_MSTYLE, SURD_ATTRIBUTE_SCRIPTMINSIZE),
          inherited, &least);
      *size = MAX (
          *size, MIN (surd_length_resolve (least, DEFAULT_SCRIPT_MIN_SIZE), inherited->font_size));
    }
}

/* Old files name fonts that few systems have now, but what they mean by them is plain. */
static void
apply_legacy_family (Computation *computation, const char *family)
{
  g_autofree char *name = g_ascii_strdown (family, -1);
  gboolean is_sans = strstr (name, "helvetica") != NULL || strstr (name, "arial") != NULL ||
                     strstr (name, "verdana") != NULL;
  g_autofree char *families =
      g_strconcat (family, is_sans ? ",sans-serif" : "",
                   strstr (name, "courier") != NULL ? ",monospace" : "", NULL);

  apply_font_family (computation, families);
}

/* In MathML 3 a change of level comes before mathsize, and in Core it gives way to it. */
static void
apply_font_attributes (Computation *computation, const SurdStyled *styled)
{
  const char *size = surd_node_get_attribute (styled->node, SURD_ATTRIBUTE_MATHSIZE);
  const char *family = surd_node_get_attribute (styled->node, SURD_ATTRIBUTE_FONTFAMILY);
  double unlimited;

  computation->size_before = computation->inherited->font_size;
  if (computation->profile->reads_all_attributes)
    {
      if (computation->origins.font_size == SURD_ORIGIN_INHERITED)
        scale_for_depth (computation, &computation->size_before, &unlimited);
      if (size == NULL)
        size = surd_node_get_attribute (styled->node, SURD_ATTRIBUTE_FONTSIZE);
      if (family != NULL &&
          surd_node_get_attribute (styled->node, SURD_ATTRIBUTE_MATHVARIANT) == NULL)
        apply_legacy_family (computation, family);
    }

  if (size != NULL)
    apply_mathsize (computation, size);
}

SurdStyle
surd_compute_style (const SurdStyled *styled,
                    const SurdStyle *inherited,
                    const SurdProfile *profile,
                    SurdOrigins *origins)
{
  Computation computation = { profile, inherited, *inherited };
  const char *css = surd_node_get_attribute (styled->node, SURD_ATTRIBUTE_STYLE);
  SurdStyle *style = &computation.style;

  apply_element_rules (&computation, styled);
  apply_place_rules (&computation, styled->place);
  if (styled->node->n_attributes > 0)
    {
      if (profile->inherits_attributes &&
          (styled->element == SURD_ELEMENT_MSTYLE || styled->element == SURD_ELEMENT_MATH))
        style->defaults = surd_defaults_extend (style->defaults, styled->node);
      apply_attributes (&computation, styled->node);
      apply_font_attributes (&computation, styled);
    }
  if (css != NULL)
    apply_style_attribute (&computation, css);

  if (computation.origins.font_size == SURD_ORIGIN_INHERITED)
    scale_for_depth (&computation, &style->font_size, &style->unlimited_size);
  else
    style->font_size = style->unlimited_size = MIN (style->font_size, SURD_MAX_FONT_SIZE);

  *origins = computation.origins;

  return *style;
}
