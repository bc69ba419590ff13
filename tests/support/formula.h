/* A formula laid out from a string, and assertions on its boxes. */

#pragma once

#include <math.h>

#include "layout/surd-layout.h"

/* The default font size, in pixels. */
#define EM 100.0

#define MATH_FONT "Latin Modern Math"
#define TEXT_FONT "DejaVu Sans"       /* has Arabic */
#define PLAIN_FONT "DejaVu Sans Mono" /* has no MATH table */

/* Markup for a box of known size, in pixels. */
#define SPACE(id, width, ascent, descent)                                                          \
  "<mspace id='" #id "' width='" #width "px' height='" #ascent "px' depth='" #descent "px'/>"

#define assert_near(actual, expected) g_assert_cmpfloat_with_epsilon (actual, expected, 1e-3)

/* What is left out is the core profile, MATH_FONT, EM and the font's own constants. */
typedef struct
{
  const char *profile;
  const char *font;
  double size;
  const SurdConstants *constants;
  double width;
} FormulaOptions;

typedef struct
{
  SurdDocument *document;
  SurdLayout *layout;
  const SurdBox *root;
} Formula;

/* @markup is well-formed. Unless it starts with "<math", it is put in <math id='math'>. */
Formula *formula_new (const char *markup);
Formula *formula_new_with (const char *markup, FormulaOptions options);
void formula_free (Formula *formula);

/* The box of the element with this id attribute, or NULL if it is not drawn. */
const SurdBox *formula_find (const Formula *formula, const char *id);

/* The same for the element at @index in document order, where `math` is 0. */
const SurdBox *formula_nth (const Formula *formula, guint index);

/* Positions are from the formula's origin, with y downwards. Booleans are 0 or 1. */
typedef enum
{
  X,
  Y,
  WIDTH,
  INTRINSIC_WIDTH,
  ASCENT,
  DESCENT,
  INK_ASCENT,
  INK_DESCENT,
  ITALIC_CORRECTION,
  TOP_ACCENT_ATTACHMENT,
  FONT_SIZE,
  MATH_DEPTH,
  DISPLAYSTYLE,
  CRAMPED,
  SPACE_LIKE,
  EMBELLISHED,
  FORM, /* these four are for embellished operators only */
  LSPACE,
  RSPACE,
  OPERATOR_FLAGS, /* those that bear on layout */
  SHOWN,
} Measure;

double formula_measure (const Formula *formula, const char *id, Measure measure);

#define assert_measure(formula, id, measure, expected)                                             \
  assert_near (formula_measure (formula, id, measure), expected)

/* The first mark of this kind that the element's own box draws, or NULL. */
const SurdMark *formula_find_mark (const Formula *formula, const char *id, SurdMarkKind kind);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Formula, formula_free)
