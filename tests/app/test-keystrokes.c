/* How many keys a formula takes. They are pressed through the X server, by xdotool, and each step
 * waits for what a user would see before the next. */

#include "driver.h"

#include "app/completion/surd-proposal.h"

/* Without indentation, the `math` element or any needless row. */
#define QUADRATIC_FORMULA                                                                          \
  "<mi>x</mi><mo>=</mo><mfrac><mrow><mo>−</mo><mi>b</mi><mo>±</mo><msqrt><msup><mi>b</mi>"      \
  "<mn>2</mn></msup><mo>−</mo><mn>4</mn><mi>a</mi><mi>c</mi></msqrt></mrow><mrow><mn>2</mn>"     \
  "<mi>a</mi></mrow></mfrac>"

typedef struct
{
  Driver *driver;
  GtkWidget *view;
  guint n_keys;
} Typist;

static void
run_xdotool (const char *command, const char *argument)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GSubprocess) xdotool = g_subprocess_new (
      G_SUBPROCESS_FLAGS_NONE, &error, "xdotool", command, "--delay", "0", "--", argument, NULL);

  g_assert_no_error (error);
  g_subprocess_wait_check (xdotool, NULL, &error);
  g_assert_no_error (error);
}

/* A chord counts as one. */
static void
press (Typist *typist, const char *key)
{
  run_xdotool ("key", key);
  typist->n_keys++;
}

static void
type (Typist *typist, const char *text)
{
  run_xdotool ("type", text);
  typist->n_keys += strlen (text);
}

static gsize
get_cursor (const Typist *typist)
{
  return surd_buffer_get_selected_range (SURD_BUFFER (driver_get_buffer (typist->driver))).end;
}

static void
press_to_move (Typist *typist, const char *key)
{
  gsize before = get_cursor (typist);

  press (typist, key);
  driver_wait_until (get_cursor (typist) != before && gtk_widget_has_focus (typist->view));
}

static gboolean
is_offered (const Typist *typist, const char *label_end)
{
  GtkWidget *list =
      driver_find_type (typist->view, g_type_from_name ("GtkSourceCompletionListBox"));
  g_autoptr (SurdProposal) proposal = NULL;

  if (list != NULL && gtk_widget_get_mapped (list))
    g_object_get (list, "proposal", &proposal, NULL);
  return proposal != NULL &&
         g_str_has_suffix (surd_proposal_get_offer (proposal)->label, label_end);
}

static void
complete (Typist *typist, const char *text, const char *label_end)
{
  gsize end = get_cursor (typist) + strlen (text);

  type (typist, text);
  driver_wait_until (get_cursor (typist) == end && is_offered (typist, label_end));
  press_to_move (typist, "Return");
}

static void
choose_from_palette (Typist *typist, const char *query)
{
  GtkWindow *window = GTK_WINDOW (typist->driver->window);

  press (typist, "ctrl+k");
  driver_wait_until (GTK_IS_TEXT (gtk_window_get_focus (window)));
  driver_wait_for_frame (gtk_window_get_focus (window));
  type (typist, query);
  press_to_move (typist, "Return");
}

static void
append_tree (GString *markup, const SurdNode *parent)
{
  for (guint i = 0; i < parent->n_children; i++)
    {
      const SurdNode *node = parent->children[i];

      g_string_append_printf (markup, "<%s>%s", node->name, node->text != NULL ? node->text : "");
      append_tree (markup, node);
      g_string_append_printf (markup, "</%s>%s", node->name, node->tail != NULL ? node->tail : "");
    }
  g_string_replace (markup, " ", "", 0);
}

static void
test_quadratic_formula (Driver *driver, gconstpointer data)
{
  g_autoptr (GString) markup = g_string_new (NULL);
  guint n_characters = g_utf8_strlen (QUADRATIC_FORMULA, -1);
  Typist typist = { driver };
  SurdDocument *document;

  driver_activate (driver, "win.new");
  typist.view =
      GTK_WIDGET (surd_source_pane_get_view (surd_page_get_source_pane (driver_get_page (driver))));
  driver_wait_until (gtk_widget_has_focus (typist.view));

  complete (&typist, "x=", "<mo>=</mo>");
  choose_from_palette (&typist, "fr");
  complete (&typist, "-b\\pm", "\\pm");
  choose_from_palette (&typist, "sq");
  complete (&typist, "b^2-4ac", "<mi>c</mi>");
  press_to_move (&typist, "Tab");
  press_to_move (&typist, "Tab");
  complete (&typist, "2a", "<mi>a</mi>");

  document = surd_buffer_get_document (SURD_BUFFER (driver_get_buffer (driver)));
  g_assert_cmpuint (surd_document_get_n_faults (document), ==, 0);
  append_tree (markup, surd_document_get_formula (document, 0));
  g_assert_cmpstr (markup->str, ==, QUADRATIC_FORMULA);

  g_test_message ("%u keys for %u characters", typist.n_keys, n_characters);
  g_assert_cmpuint (4 * typist.n_keys, <, n_characters);
}

static void
test_undo_works_from_the_preview (Driver *driver, gconstpointer data)
{
  GtkWidget *preview = GTK_WIDGET (driver_get_preview (driver));
  GtkTextBuffer *buffer = driver_get_buffer (driver);

  gtk_widget_grab_focus (preview);
  driver_wait_until (gtk_widget_has_focus (preview));
  gtk_text_buffer_insert_at_cursor (buffer, "x", -1);

  run_xdotool ("key", "ctrl+z");
  driver_wait_until (gtk_text_buffer_get_can_redo (buffer));
  run_xdotool ("key", "ctrl+shift+z");
  driver_wait_until (!gtk_text_buffer_get_can_redo (buffer));
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  driver_add_test ("/app/keystrokes/quadratic-formula-takes-under-a-quarter",
                   test_quadratic_formula);

  driver_add_test ("/app/keystrokes/undo-works-from-the-preview", test_undo_works_from_the_preview);
  return g_test_run ();
}
