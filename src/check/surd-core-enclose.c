/* The notations of `menclose` as borders and backgrounds. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-core.h"
#include "style/surd-color.h"

#define LINE "0.05em solid"

/* A line one rule thick across the middle of a gradient. */
#define STROKE "transparent calc(50% - 0.05em), currentColor, transparent calc(50% + 0.05em)"
#define STRIKE(towards) "linear-gradient(to " towards ", " STROKE ")"
#define BAR "linear-gradient(currentColor 0 0)"

/* Each side is in CSS's order. */
enum
{
  TOP = 1 << 0,
  RIGHT = 1 << 1,
  BOTTOM = 1 << 2,
  LEFT = 1 << 3,
  BOX = TOP | RIGHT | BOTTOM | LEFT,
};

typedef struct
{
  const char *name;
  guint sides;
  gboolean is_round;
  const char *css;
  const char *image;
  const char *place; /* of the image, and its size */
} Notation;

static const Notation notations[] = {
  { "actuarial", TOP | RIGHT },
  { "bottom", BOTTOM },
  { "box", BOX },
  { "left", LEFT },
  { "madruwb", RIGHT | BOTTOM },
  { "right", RIGHT },
  { "top", TOP },
  { "roundedbox", BOX, TRUE, "border-radius: 0.3em" },
  { "circle", BOX, TRUE, "border-radius: 50%; padding: 0.2em 0.45em" },
  { "longdiv", TOP, FALSE, "padding-left: 0.45em",
    "radial-gradient(farthest-side at left, transparent calc(100% - 0.1em), currentColor calc(100% "
    "- 0.05em), transparent)",
    "left / 0.3em 100%" },
  { "phasorangle", BOTTOM, FALSE, "padding-left: 0.55em", STRIKE ("bottom right"),
    "left / 0.5em 100%" },
  { "downdiagonalstrike", .image = STRIKE ("top right") },
  { "updiagonalstrike", .image = STRIKE ("bottom right") },
  { "horizontalstrike", .image = BAR, "center / 100% max(0.05em, 1px)" },
  { "verticalstrike", .image = BAR, "center / max(0.05em, 1px) 100%" },
};

static const Notation *
find_notation (const char *name)
{
  for (guint i = 0; i < G_N_ELEMENTS (notations); i++)
    if (surd_value_is (name, notations[i].name))
      return &notations[i];

  return NULL;
}

static void
add_borders (GString *css, guint sides)
{
  static const char *const names[] = { "top", "right", "bottom", "left" };

  if (sides != 0)
    surd_css_add (css, "padding: 0.14em");
  if (sides == BOX)
    surd_css_add (css, "border: " LINE);
  for (guint i = 0; sides != BOX && i < G_N_ELEMENTS (names); i++)
    if (sides & (1 << i))
      surd_css_add (css, "border-%s: " LINE, names[i]);
}

/* The shorthand would reset the colour. */
static void
add_images (GString *css, const SurdNode *node, const char *images)
{
  const char *color = surd_node_get_attribute (node, SURD_ATTRIBUTE_MATHBACKGROUND);
  SurdColor parsed;

  if (color != NULL && surd_color_parse (color, &parsed))
    surd_css_add (css, "background: %s %s", images, color);
  else
    surd_css_add (css, "background: %s", images);
  surd_css_add (css, "print-color-adjust: exact");
}

/* Returns FALSE for arrows, and for two outlines of different shapes, which one box cannot have. */
static gboolean
translate (const SurdNode *node, GStrv words, GString *css)
{
  g_autoptr (GString) images = g_string_new (NULL);
  g_autoptr (GString) more = g_string_new (NULL);
  gboolean is_round = FALSE;
  guint n_outlines = 0;
  guint sides = 0;

  for (char **word = words; *word != NULL; word++)
    {
      const Notation *notation = find_notation (*word);

      if (g_str_has_suffix (*word, "arrow"))
        return FALSE;
      if (notation == NULL)
        continue;

      sides |= notation->sides;
      n_outlines += notation->sides != 0;
      is_round |= notation->is_round;
      if (notation->css != NULL)
        surd_css_add (more, "%s", notation->css);
      if (notation->image != NULL)
        g_string_append_printf (images, "%s%s", images->len > 0 ? ", " : "", notation->image);
      if (notation->place != NULL)
        g_string_append_printf (images, " %s no-repeat", notation->place);
    }

  add_borders (css, sides);
  if (more->len > 0)
    surd_css_add (css, "%s", more->str);
  if (images->len > 0)
    add_images (css, node, images->str);

  return !is_round || n_outlines == 1;
}

void
surd_core_check_enclosure (SurdCheck *check, const SurdNode *node)
{
  const char *value = surd_core_get_value (node, SURD_ATTRIBUTE_NOTATION);
  g_auto (GStrv) words = surd_core_split (value != NULL ? value : "longdiv");
  gboolean has_radical = g_strv_contains ((const char *const *) words, "radical");
  g_autoptr (GString) css = g_string_new (NULL);
  SurdProblem *problem = surd_core_flag_element (
      check, node,
      _ ("MathML Core has no menclose, so a browser draws the content without its box, line or "
         "strike."));
  SurdPatch *patch;

  if (problem == NULL || !translate (node, words, css) ||
      (patch = surd_core_offer (check, problem, node, _ ("Draw the notation with CSS"))) == NULL)
    return;

  surd_core_recast (check, patch, node, has_radical ? "msqrt" : "mrow",
                    (SurdAttribute[]){ SURD_ATTRIBUTE_NOTATION, 0 }, css->str);
}
