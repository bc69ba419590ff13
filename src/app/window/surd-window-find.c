/* The commands that look for a place in the source of the selected tab. */

#include "app/window/surd-window-private.h"

static SurdFindBar *
get_find_bar (SurdWindow *self)
{
  return surd_source_pane_get_find_bar (surd_page_get_source_pane (self->page));
}

void
surd_window_find (SurdWindow *self)
{
  surd_find_bar_open (get_find_bar (self), FALSE);
}

void
surd_window_find_next (SurdWindow *self)
{
  surd_find_bar_go_to_next (get_find_bar (self));
}

void
surd_window_find_previous (SurdWindow *self)
{
  surd_find_bar_go_to_previous (get_find_bar (self));
}

void
surd_window_replace (SurdWindow *self)
{
  surd_find_bar_open (get_find_bar (self), TRUE);
}

void
surd_window_go_to_line (SurdWindow *self)
{
  surd_page_ask_for_line (self->page);
}
