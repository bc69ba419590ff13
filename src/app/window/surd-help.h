/* Opens the manual in the desktop's help viewer. */

#pragma once

#include <gtk/gtk.h>

#include "check/surd-problem.h"

/* Each tells of a failure in a dialog over @parent. */
void surd_help_show (GtkWindow *parent);
void surd_help_show_code (GtkWindow *parent, SurdCode code);
