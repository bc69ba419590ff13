/* What the files of SurdPreview share. */

#pragma once

#include "app/preview/surd-preview.h"
#include "app/preview/surd-sheet.h"
#include "paint/surd-overlay.h"

struct _SurdPreview
{
  GtkWidget parent_instance;

  SurdRendering *rendering;
  SurdSheet sheet;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation */
  GtkScrollablePolicy policies[2];

  SurdPreview *partner; /* which shares the zoom and the scroll position, or NULL; not owned */
  gboolean follows;     /* it takes them from the partner when the two are resized */

  gboolean fits;             /* the zoom is chosen for the user */
  gboolean owes_reveal;      /* the selection has yet to be scrolled to */
  gboolean sets_adjustments; /* so their changes are not the user's */

  gboolean breaks_lines;
  gboolean shows_placeholders;
  gboolean flash_boxes;
  gint64 flash_start; /* in monotonic time */
  guint flash_tick;

  SurdOverlaySet overlays;
  gboolean overlays_all_boxes;

  SurdPoint pointer;
  gconstpointer pointed_at; /* the box that the pointer last moved over; it may have died since */
  double zoom_before_pinch;
  GtkWidget *menu; /* the context menu that was last shown, or NULL */

  char *name; /* as last given to a screen reader */
  char *description;
  guint text_source;
};

/* What is at @fixed, a point of the widget, stays there. */
void surd_preview_zoom_about (SurdPreview *self, double zoom, SurdPoint fixed);

void surd_preview_init_input (SurdPreview *self);
void surd_preview_init_transfer (SurdPreview *self);

/* The text for a screen reader is made anew once typing has paused, and only while in sight. */
void surd_preview_init_text (SurdPreview *self);
void surd_preview_queue_text (SurdPreview *self);
void surd_preview_clear_text (SurdPreview *self);
