#include "app/widgets/surd-folding-row.h"

/* In pixels. */
#define SPACING 6
#define NARROWEST_FIELD_BESIDE 150

typedef struct
{
  int width; /* the least */
  int natural_width;
  int height;
} Size;

static Size
get_size (GtkWidget *child)
{
  GtkRequisition least;
  GtkRequisition natural;

  gtk_widget_get_preferred_size (child, &least, &natural);
  return (Size){ least.width, natural.width, least.height };
}

static gboolean
folds (Size field, Size buttons, int width)
{
  return width < MAX (field.width, NARROWEST_FIELD_BESIDE) + SPACING + buttons.natural_width;
}

static GtkSizeRequestMode
get_request_mode (GtkWidget *row)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void
measure (GtkWidget *row,
         GtkOrientation orientation,
         int for_size,
         int *minimum,
         int *natural,
         int *minimum_baseline,
         int *natural_baseline)
{
  Size field = get_size (gtk_widget_get_first_child (row));
  Size buttons = get_size (gtk_widget_get_last_child (row));

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    {
      *minimum = MAX (field.width, buttons.width);
      *natural = MAX (field.width, NARROWEST_FIELD_BESIDE) + SPACING + buttons.natural_width;
    }
  else if (for_size >= 0 && folds (field, buttons, for_size))
    *minimum = *natural = field.height + SPACING + buttons.height;
  else
    *minimum = *natural = MAX (field.height, buttons.height);
}

static void
allocate (GtkWidget *row, int width, int height, int baseline)
{
  Size field = get_size (gtk_widget_get_first_child (row));
  Size buttons = get_size (gtk_widget_get_last_child (row));
  GtkAllocation first = { 0, 0, width - SPACING - buttons.natural_width, height };
  GtkAllocation last = { width - buttons.natural_width, 0, buttons.natural_width, height };

  if (folds (field, buttons, width))
    {
      first = (GtkAllocation){ 0, 0, width, field.height };
      last = (GtkAllocation){ 0, field.height + SPACING, width, buttons.height };
    }
  else if (gtk_widget_get_direction (row) == GTK_TEXT_DIR_RTL)
    {
      first.x = width - first.width;
      last.x = 0;
    }

  gtk_widget_size_allocate (gtk_widget_get_first_child (row), &first, -1);
  gtk_widget_size_allocate (gtk_widget_get_last_child (row), &last, -1);
}

void
surd_make_row_fold (GtkWidget *row)
{
  gtk_widget_set_layout_manager (row, gtk_custom_layout_new (get_request_mode, measure, allocate));
}
