/* Keeps long translations and large text from widening the window. */

#pragma once

#include <gtk/gtk.h>

/* The labels of the buttons now within @widget are cut short where there is no room for them. */
void surd_let_buttons_narrow (GtkWidget *widget);
