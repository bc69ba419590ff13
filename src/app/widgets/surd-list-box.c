#include "app/widgets/surd-list-box.h"

void
surd_list_box_remove_rows (GtkListBox *list)
{
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (list, 0)) != NULL)
    gtk_list_box_remove (list, GTK_WIDGET (row));
}

void
surd_list_box_row_set_heading (GtkListBoxRow *row, const char *title)
{
  GtkWidget *heading = gtk_list_box_row_get_header (row);

  if (title == NULL)
    gtk_list_box_row_set_header (row, NULL);
  else if (heading != NULL)
    gtk_label_set_label (GTK_LABEL (heading), title);
  else
    gtk_list_box_row_set_header (row, g_object_new (GTK_TYPE_LABEL, "label", title, "xalign", 0.0,
                                                    "wrap", TRUE, "accessible-role",
                                                    GTK_ACCESSIBLE_ROLE_HEADING, NULL));
}
