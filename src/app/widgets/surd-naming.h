/* Accessible names for the widgets that GTK and libadwaita make and leave unnamed: the rows of
 * lists, tabs, and the buttons within drop-downs and the like. A template cannot reach them. */

#pragma once

/* From now on, each is named as it comes into sight. A row or tab is named after the text that it
 * shows, and after any image in it that has a tooltip. */
void surd_name_toolkit_widgets (void);
