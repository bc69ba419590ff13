#include "style/surd-style.h"

#include <math.h>

#define SCALE_FOR_EACH_LEVEL 0.71

gboolean
surd_style_equal (const SurdStyle *a, const SurdStyle *b)
{
  return a->font == b->font && a->constants == b->constants && a->font_size == b->font_size &&
         a->math_depth == b->math_depth && a->text_transform == b->text_transform &&
         a->displaystyle == b->displaystyle && a->cramped == b->cramped && a->rtl == b->rtl &&
         a->defaults == b->defaults && a->unlimited_size == b->unlimited_size &&
         a->dotless == b->dotless;
}

/* The size at a depth, as a fraction of that at depth 0. */
static double
scale_at (const SurdStyle *style, int depth)
{
  const double *constants = style->constants->values;

  if (depth == 0)
    return 1;
  if (depth == 1)
    return constants[SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN)];
  if (depth >= 2)
    return constants[SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN)] *
           pow (SCALE_FOR_EACH_LEVEL, depth - 2);

  return pow (SCALE_FOR_EACH_LEVEL, depth);
}

double
surd_style_scale_between (const SurdStyle *style, int from_depth, int to_depth)
{
  return from_depth == to_depth ? 1 : scale_at (style, to_depth) / scale_at (style, from_depth);
}
