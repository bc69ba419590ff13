/* A box's metrics, drawn on the formula. Each overlay differs from the others both in its colour,
 * after Okabe and Ito's palette for colour-blind readers, and in its shape, dash or hatching. */

#pragma once

#include "paint/surd-canvas.h"

typedef enum
{
  SURD_OVERLAY_LINE_BOX,
  SURD_OVERLAY_INK_BOX,
  SURD_OVERLAY_BASELINE,
  SURD_OVERLAY_MATH_AXIS,
  SURD_OVERLAY_ITALIC_CORRECTION,
  SURD_OVERLAY_TOP_ACCENT_ATTACHMENT,
  SURD_OVERLAY_OPERATOR_SPACING,
  SURD_OVERLAY_ASSEMBLY_PARTS,
  SURD_N_OVERLAYS
} SurdOverlay;

/* A bit for each overlay. */
typedef guint SurdOverlaySet;

#define SURD_OVERLAY_BIT(overlay) (1U << (overlay))
#define SURD_ALL_OVERLAYS (SURD_OVERLAY_BIT (SURD_N_OVERLAYS) - 1)
#define SURD_USUAL_OVERLAYS                                                                        \
  (SURD_OVERLAY_BIT (SURD_OVERLAY_LINE_BOX) | SURD_OVERLAY_BIT (SURD_OVERLAY_INK_BOX) |            \
   SURD_OVERLAY_BIT (SURD_OVERLAY_BASELINE) | SURD_OVERLAY_BIT (SURD_OVERLAY_OPERATOR_SPACING))

#define SURD_SWATCH_WIDTH 22
#define SURD_SWATCH_HEIGHT 14

/* For settings and the command line, such as "line-box". */
const char *surd_overlay_get_name (SurdOverlay overlay);

/* Translated. */
const char *surd_overlay_get_title (SurdOverlay overlay);

/* The set of the one overlay that has this name, or an empty set. */
SurdOverlaySet surd_overlay_find (const char *name);

/* Draws @overlays for @box and, if asked, for those of its descendants that are in view. */
void surd_paint_overlays (const SurdCanvas *canvas,
                          const SurdBox *box,
                          SurdOverlaySet overlays,
                          gboolean with_descendants);

/* A sample, for a legend. */
void surd_paint_swatch (const SurdCanvas *canvas, SurdOverlay overlay, SurdPoint top_left);
