/* The constants of the OpenType MATH table, and MathML Core's fallbacks for a font without one. */

#pragma once

#include <glib.h>
#include <hb-ot.h>

typedef hb_ot_math_constant_t SurdConstant;

/* SURD_CONSTANT (AXIS_HEIGHT) */
#define SURD_CONSTANT(name) HB_OT_MATH_CONSTANT_##name
#define SURD_N_CONSTANTS (SURD_CONSTANT (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT) + 1)

/* Lengths are in ems, and percentages are fractions of 1. */
typedef struct
{
  double values[SURD_N_CONSTANTS];
} SurdConstants;

/* @font is scaled to design units. */
void surd_constants_init (SurdConstants *constants, hb_font_t *font, double x_height);

/* Core's fallback for many is 0, which sets limits against their operator. This gives those the
 * customary values instead. */
void surd_constants_fill_gaps (SurdConstants *constants);

/* As the OpenType specification writes it, such as "axisHeight". */
const char *surd_constant_get_name (SurdConstant constant);

static inline gboolean
surd_constant_is_percentage (SurdConstant constant)
{
  return constant == SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN) ||
         constant == SURD_CONSTANT (SCRIPT_SCRIPT_PERCENT_SCALE_DOWN) ||
         constant == SURD_CONSTANT (RADICAL_DEGREE_BOTTOM_RAISE_PERCENT);
}
