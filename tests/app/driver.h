/* Works the real window as a user would, and reads what it shows. */

#pragma once

#include "app/window/surd-window.h"

typedef struct
{
  SurdWindow *window; /* NULL once it has closed */
} Driver;

typedef void (*DriverTest) (Driver *driver, gconstpointer data);

/* Starts the application, with a display, folders and settings of its own. Warnings are fatal. */
void driver_init (int *argc, char ***argv);

/* Each test gets a window as at the first start. */
void driver_add_test (const char *path, DriverTest test);
void driver_start (Driver *driver, gconstpointer data);
void driver_stop (Driver *driver, gconstpointer data);

/* Hides from Clang a condition that only callbacks can change, which it would take for a mistake.
 */
static inline gboolean
driver_is_unmet (_Bool condition)
{
  return !condition;
}

#define driver_wait_until(condition)                                                               \
  for (gint64 since = g_get_monotonic_time (); driver_is_unmet (condition);)                       \
  driver_keep_waiting (since, #condition)
void driver_keep_waiting (gint64 since, const char *condition);

/* For showing that something does not happen. */
void driver_wait (guint milliseconds);

/* Returns when the widget's next frame has been drawn. */
void driver_wait_for_frame (gpointer widget);

/* Counts a signal's emissions, when it is connected swapped. */
void driver_count (guint *n);

/* A file in the tests' own folder, with @contents unless that is NULL. */
GFile *driver_make_file (const char *name, const char *contents, gssize length);

/* As it is, even if it has a long line. */
void driver_open_file (Driver *driver, GFile *file);
void driver_open (Driver *driver, const char *text);
/* As if @file had been chosen in the Export dialog. */
void driver_export (Driver *driver, GFile *file);

void driver_activate (Driver *driver, const char *action);

/* The first widget below @root with this id in its template, or of this type. */
gpointer driver_find (gpointer root, const char *id);
gpointer driver_find_type (gpointer root, GType type);
gpointer driver_find_controller (gpointer widget, GType type);

/* Returns the window that @action opens over the main one, once it is drawn. */
GtkWindow *driver_open_dialog (Driver *driver, const char *action);

/* The message dialog that is shown, or NULL. */
AdwMessageDialog *driver_find_dialog (void);

/* The text of the GtkInscription with this id. */
const char *driver_read (Driver *driver, const char *id);

/* The labels of the breadcrumb's buttons that are shown, such as "math › mi". */
const char *driver_read_path (Driver *driver);

/* Emits a signal with a press at this point on the widget's click gesture. */
void driver_click (gpointer widget, const char *signal, double x, double y);
void driver_press_key (gpointer widget, guint key);

/* Of the selected tab. */
SurdPage *driver_get_page (Driver *driver);
SurdModel *driver_get_model (Driver *driver);
GtkTextBuffer *driver_get_buffer (Driver *driver);
SurdPreview *driver_get_preview (Driver *driver);
GBytes *driver_capture_preview (Driver *driver);

/* The cursor goes after the first @text in the source. */
void driver_move_after (Driver *driver, const char *text);

/* One character at a time, with a frame after each. */
void driver_type (Driver *driver, const char *text);

void driver_assert_text (Driver *driver, const char *expected);
char *driver_dup_selected_text (Driver *driver);

/* Waits for a message dialog, answers it, and returns its heading. */
char *driver_answer (const char *response);
void driver_assert_answered (const char *heading, const char *response);
