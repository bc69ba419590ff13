/* The path to the selected element, as buttons that select its ancestors. The outer ones, for which
 * there is no room, are in a menu. */

#pragma once

#include "app/model/surd-buffer.h"

#define SURD_TYPE_BREADCRUMB (surd_breadcrumb_get_type ())
G_DECLARE_FINAL_TYPE (SurdBreadcrumb, surd_breadcrumb, SURD, BREADCRUMB, GtkWidget)

/* To be called once. */
void surd_breadcrumb_set_buffer (SurdBreadcrumb *self, SurdBuffer *buffer);
