/* Keeps long translations and large text from widening the window. */

#pragma once

#include <gtk/gtk.h>

/* The labels of the buttons now within @widget are cut short where there is no room for them. */
void surd_let_buttons_narrow (GtkWidget *widget);

/* The same for the button of a drop-down of strings. Its list still shows them whole. */
void surd_let_drop_down_narrow (GtkDropDown *drop_down);
