/* Formulas set one under another on pages. Lengths are in CSS pixels. */

#pragma once

#include <cairo.h>

#include "layout/surd-layout.h"

typedef struct _SurdPagination SurdPagination;

/* Places @count formulas of @layout, from @first, on pages of @size. Each is broken to the width
 * if the profile can, and shrunk if it is still too large. @layout must outlive the result, and
 * its document must not change. */
SurdPagination *surd_pagination_new (SurdLayout *layout, guint first, guint count, SurdPoint size);
void surd_pagination_free (SurdPagination *pagination);

guint surd_pagination_get_n_pages (const SurdPagination *pagination);

/* As vectors, in black where the markup gives no colour, with the page's corner at the origin. */
void surd_pagination_draw (const SurdPagination *pagination, guint page, cairo_t *cr);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdPagination, surd_pagination_free)
