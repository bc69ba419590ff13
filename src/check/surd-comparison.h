/* What the files behind surd-differences.h share. Private to src/check. */

#pragma once

#include "check/surd-differences.h"

/* The boxes of one element in the two layouts. */
typedef struct
{
  const SurdBox *box[2];
} SurdPair;

typedef struct
{
  const SurdProfile *profile[2];
  double em; /* the formula's font size, which all thresholds are parts of */
  GArray *differences;
  GHashTable *kinds;        /* for each element, a bit for each kind that it has been blamed for */
  const SurdNode *restyled; /* the ancestor at which displaystyle came to differ, or NULL */
  guint display_side;       /* where that ancestor is in display style */
} SurdComparison;

/* Finds the differences, without their causes. The thresholds are multiplied by @tolerance. */
void surd_comparison_init (SurdComparison *comparison,
                           guint index,
                           SurdLayout *one,
                           SurdLayout *other,
                           double tolerance);
void surd_comparison_clear (SurdComparison *comparison);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdComparison, surd_comparison_clear)

/* A bit for each kind of difference that the element has been blamed for. */
guint surd_comparison_get_kinds (const SurdComparison *comparison, const SurdNode *element);

/* The translated title of a side's profile. */
const char *surd_comparison_get_title (const SurdComparison *comparison, guint side);

/* Two arguments for a sentence: the title of @side's profile, and then the other's. */
#define SURD_TITLES(comparison, side)                                                              \
  surd_comparison_get_title (comparison, (side) != 0),                                             \
      surd_comparison_get_title (comparison, (side) == 0)

/* An element is blamed once for each kind. */
void surd_blame (SurdComparison *comparison,
                 const SurdNode *element,
                 SurdDifferenceKind kind,
                 const char *format,
                 ...) G_GNUC_PRINTF (4, 5);

/* Round what the box itself draws, from its origin; SURD_NO_BOUNDS if that is nothing. */
SurdBounds surd_get_own_ink (const SurdBox *box);

/* Whether the box or a descendant draws anything. */
gboolean surd_has_ink (const SurdBox *box);

void surd_compare_tokens (SurdComparison *comparison, SurdPair token);

/* Where an element puts its @children, which are SurdPairs that have been compared already. */
void surd_compare_placing (SurdComparison *comparison, SurdPair parent, const GArray *children);
