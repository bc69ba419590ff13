#include "app/window/surd-line-popover.h"

#include "app/widgets/surd-css-class.h"
#include "app/window/surd-page.h"

struct _SurdLinePopover
{
  GtkPopover parent_instance;

  GtkEditable *line_entry;
  GtkWidget *go_button;

  SurdBuffer *buffer; /* the page's */
};

G_DEFINE_FINAL_TYPE (SurdLinePopover, surd_line_popover, GTK_TYPE_POPOVER)

/* A number counts from 1, and the result from 0. */
static int
fetch_index (const GMatchInfo *match, int group)
{
  g_autofree char *digits = g_match_info_fetch (match, group);
  guint64 number = digits != NULL ? g_ascii_strtoull (digits, NULL, 10) : 1;

  return (int) CLAMP (number, 1, G_MAXINT) - 1;
}

static gboolean
read_place (SurdLinePopover *self, int *line, int *column)
{
  g_autoptr (GRegex) regex = g_regex_new ("^ *([0-9]+) *(?:: *([0-9]*) *)?$", 0, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_regex_match (regex, gtk_editable_get_text (self->line_entry), 0, &match))
    return FALSE;

  *line = fetch_index (match, 1);
  *column = fetch_index (match, 2);
  return TRUE;
}

static void
check_place (SurdLinePopover *self)
{
  int line;
  int column;
  gboolean is_valid = read_place (self, &line, &column);

  gtk_widget_set_sensitive (self->go_button, is_valid);
  surd_set_css_class (self->line_entry, "error",
                      !is_valid && *gtk_editable_get_text (self->line_entry) != '\0');
}

/* A line or a column that is past the end stands for the last. */
static void
go (SurdLinePopover *self)
{
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  GtkTextIter iter;
  gsize byte;
  int line;
  int column;

  if (!read_place (self, &line, &column))
    return;

  line = MIN (line, gtk_text_buffer_get_line_count (buffer) - 1);
  gtk_text_buffer_get_iter_at_line_offset (buffer, &iter, line, column);
  byte = surd_buffer_get_byte_at_iter (self->buffer, &iter);
  byte = MIN (byte, surd_buffer_get_line_range (self->buffer, line).end);
  surd_buffer_select_range (self->buffer, (SurdRange){ byte, byte });
  gtk_popover_popdown (GTK_POPOVER (self));
}

static void
surd_line_popover_show (GtkWidget *widget)
{
  SurdLinePopover *self = SURD_LINE_POPOVER (widget);
  GtkTextBuffer *buffer = GTK_TEXT_BUFFER (self->buffer);
  g_autofree char *line = NULL;
  GtkTextIter cursor;

  gtk_text_buffer_get_iter_at_mark (buffer, &cursor, gtk_text_buffer_get_insert (buffer));
  line = g_strdup_printf ("%d", gtk_text_iter_get_line (&cursor) + 1);
  gtk_editable_set_text (self->line_entry, line);

  GTK_WIDGET_CLASS (surd_line_popover_parent_class)->show (widget);
  gtk_widget_grab_focus (GTK_WIDGET (self->line_entry));
}

static void
surd_line_popover_closed (GtkPopover *popover)
{
  GtkWidget *page = gtk_widget_get_ancestor (GTK_WIDGET (popover), SURD_TYPE_PAGE);

  if (page != NULL)
    gtk_widget_grab_focus (page);
}

static void
surd_line_popover_class_init (SurdLinePopoverClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  widget_class->show = surd_line_popover_show;
  GTK_POPOVER_CLASS (klass)->closed = surd_line_popover_closed;

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/window/surd-line-popover.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdLinePopover, go_button);
  gtk_widget_class_bind_template_child (widget_class, SurdLinePopover, line_entry);
  gtk_widget_class_bind_template_callback (widget_class, check_place);
  gtk_widget_class_bind_template_callback (widget_class, go);
}

static void
surd_line_popover_init (SurdLinePopover *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_line_popover_set_buffer (SurdLinePopover *self, SurdBuffer *buffer)
{
  self->buffer = buffer;
}
