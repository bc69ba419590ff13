/* Insert from TeX: a place to type it, and what it comes to, which follows the typing. */

#pragma once

#include <adwaita.h>

#define SURD_TYPE_TEX_DIALOG (surd_tex_dialog_get_type ())
G_DECLARE_FINAL_TYPE (SurdTexDialog, surd_tex_dialog, SURD, TEX_DIALOG, AdwWindow)

/* @target is the view of a SurdBuffer that the formula goes into. */
void surd_tex_dialog_show (GtkTextView *target);
