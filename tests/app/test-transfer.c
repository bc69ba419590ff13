/* The clipboard, dragging and TeX. Given arguments, this is the other program, which pastes. */

#include <stdio.h>

#include "app/transfer/surd-tex-dialog.h"
#include "app/window/surd-window-private.h"
#include "driver.h"

#define NAMESPACE "'" SURD_MATHML_NAMESPACE "'"
#define MATH(content) "<math xmlns=\"" SURD_MATHML_NAMESPACE "\">" content "</math>"
#define MATHML "application/mathml+xml"
#define TEXT "text/plain;charset=utf-8"

#define FORMULA "<m:math><m:mi>&alpha;</m:mi><!-- c --><m:mo>+</m:mo><m:mn>1</m:mn></m:math>"
#define ARTICLE(content) "<doc xmlns:m=" NAMESPACE ">" content "</doc>"
#define CONTENT "<mi>α</mi><mo>+</mo><mn>1</mn>"

static const char *program;

static void
keep_result (GObject *source, GAsyncResult *result, gpointer place)
{
  *(GAsyncResult **) place = g_object_ref (result);
}

static GdkClipboard *
get_clipboard (void)
{
  return gdk_display_get_clipboard (gdk_display_get_default ());
}

static gboolean
is_offered (const char *media_type)
{
  return gdk_content_formats_contain_mime_type (gdk_clipboard_get_formats (get_clipboard ()),
                                                media_type);
}

static int
print_flavor (const char *media_type)
{
  g_autoptr (GAsyncResult) opened = NULL;
  g_autoptr (GAsyncResult) read = NULL;
  g_autoptr (GInputStream) stream = NULL;
  g_autoptr (GOutputStream) memory = g_memory_output_stream_new_resizable ();
  gssize size;

  driver_wait_until (is_offered (media_type));
  gdk_clipboard_read_async (get_clipboard (), (const char *[]){ media_type, NULL },
                            G_PRIORITY_DEFAULT, NULL, keep_result, &opened);
  driver_wait_until (opened != NULL);
  stream = gdk_clipboard_read_finish (get_clipboard (), opened, NULL, NULL);
  g_output_stream_splice_async (memory, stream, 0, G_PRIORITY_DEFAULT, NULL, keep_result, &read);
  driver_wait_until (read != NULL);
  size = g_output_stream_splice_finish (memory, read, NULL);

  return size <= 0 || fwrite (g_memory_output_stream_get_data (G_MEMORY_OUTPUT_STREAM (memory)),
                              size, 1, stdout) != 1;
}

static GBytes *
read_elsewhere (const char *media_type)
{
  g_autoptr (GSubprocess) reader = NULL;
  g_autoptr (GAsyncResult) result = NULL;
  GBytes *bytes = NULL;

  gdk_display_sync (gdk_display_get_default ());
  reader =
      g_subprocess_new (G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, program, "--print", media_type, NULL);
  g_subprocess_communicate_async (reader, NULL, NULL, keep_result, &result);
  driver_wait_until (result != NULL);
  g_assert_true (g_subprocess_communicate_finish (reader, result, &bytes, NULL, NULL));
  g_assert_true (g_subprocess_get_successful (reader));
  return bytes;
}

static void
assert_read_elsewhere (const char *media_type, const char *expected)
{
  g_autoptr (GBytes) bytes = read_elsewhere (media_type);
  g_autofree char *text = g_strndup (g_bytes_get_data (bytes, NULL), g_bytes_get_size (bytes));

  g_assert_cmpstr (text, ==, expected);
}

static char *
dup_clipboard_text (void)
{
  g_autoptr (GAsyncResult) result = NULL;

  gdk_clipboard_read_text_async (get_clipboard (), NULL, keep_result, &result);
  driver_wait_until (result != NULL);
  return gdk_clipboard_read_text_finish (get_clipboard (), result, NULL);
}

static void
assert_clipboard_text (const char *expected)
{
  g_autofree char *text = dup_clipboard_text ();

  g_assert_cmpstr (text, ==, expected);
}

static void
emit (Driver *driver, const char *signal)
{
  g_signal_emit_by_name (driver_find (driver->window, "source_view"), signal);
}

static SurdBuffer *
get_buffer (Driver *driver)
{
  return SURD_BUFFER (driver_get_buffer (driver));
}

static guint32
get_revision (Driver *driver)
{
  return surd_document_get_revision (surd_buffer_get_document (get_buffer (driver)));
}

static void
paste (Driver *driver)
{
  guint32 revision = get_revision (driver);

  emit (driver, "paste-clipboard");
  driver_wait_until (get_revision (driver) != revision);
}

static void
select_text (Driver *driver, const char *part)
{
  g_autofree char *text = surd_buffer_dup_text (get_buffer (driver));
  gsize start = strstr (text, part) - text;

  surd_buffer_select_range (get_buffer (driver), (SurdRange){ start, start + strlen (part) });
}

static void
test_another_program_reads_flavors (Driver *driver, gconstpointer data)
{
  driver_open (driver, ARTICLE (FORMULA));
  emit (driver, "copy-clipboard");

  assert_read_elsewhere (MATHML, MATH (CONTENT));
  assert_read_elsewhere ("application/mathml-presentation+xml", MATH (CONTENT));
  assert_read_elsewhere (TEXT, MATH (CONTENT));
  g_assert_false (is_offered ("application/mathml-content+xml"));
  g_assert_false (is_offered ("image/png"));
}

static void
test_another_program_reads_images (Driver *driver, gconstpointer data)
{
  g_autoptr (GBytes) png = NULL;
  g_autoptr (GBytes) svg = NULL;
  g_autoptr (GdkTexture) texture = NULL;

  driver_open (driver, ARTICLE (FORMULA));
  driver_activate (driver, "win.copy-as-image");
  png = read_elsewhere ("image/png");
  svg = read_elsewhere ("image/svg+xml");

  texture = gdk_texture_new_from_bytes (png, NULL);
  g_assert_cmpint (gdk_texture_get_height (texture), >, 32);
  g_assert_cmpint (gdk_texture_get_width (texture), >, 2 * gdk_texture_get_height (texture));
  g_assert_nonnull (
      g_strstr_len (g_bytes_get_data (svg, NULL), (gssize) g_bytes_get_size (svg), "<svg"));
}

static void
test_text_comes_back_exactly (Driver *driver, gconstpointer data)
{
  static const char *const parts[] = { "mi>&alpha;</m:mi><!-- c", "<m:mo>+</m:mo>", FORMULA };

  driver_open (driver, ARTICLE (FORMULA));
  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      select_text (driver, parts[i]);
      emit (driver, "cut-clipboard");
      assert_clipboard_text (g_str_equal (parts[i], FORMULA) ? MATH (CONTENT) : parts[i]);
      paste (driver);
      driver_assert_text (driver, ARTICLE (FORMULA));
    }
}

static void
test_copy_as_takes_whole_elements (Driver *driver, gconstpointer data)
{
  driver_open (driver, ARTICLE (FORMULA));
  select_text (driver, "<m:mo>+</m:mo><m:mn>1</m:mn>");
  driver_activate (driver, "win.copy-as-mathml");
  assert_clipboard_text (MATH ("<mo>+</mo><mn>1</mn>"));

  select_text (driver, "+</m:mo><m:mn>");
  driver_activate (driver, "win.copy-as-mathml");
  assert_clipboard_text (MATH (CONTENT));
}

static void
test_ill_formed_formula_is_not_copied (Driver *driver, gconstpointer data)
{
  gdk_clipboard_set_text (get_clipboard (), "before");
  driver_open (driver, "<math><mi>a</mi><mi>b</math>");
  driver_activate (driver, "win.copy-as-mathml");
  assert_clipboard_text ("before");
}

static void
offer_as_word_does (void)
{
  static const char markup[] =
      "<?xml version='1.0' encoding='UTF-16'?>\r\n<w:math xmlns:w=" NAMESPACE
      "><w:mi>β</w:mi><w:mtext>$1</w:mtext></w:math>";
  gsize size;
  char *wide = g_convert (markup, sizeof markup, "UTF-16", "UTF-8", NULL, &size, NULL);
  g_autoptr (GBytes) bytes = g_bytes_new_take (wide, size);
  GdkContentProvider *providers[] = { gdk_content_provider_new_typed (G_TYPE_STRING, "beta"),
                                      gdk_content_provider_new_for_bytes (MATHML, bytes) };
  g_autoptr (GdkContentProvider) offer =
      gdk_content_provider_new_union (providers, G_N_ELEMENTS (providers));

  gdk_clipboard_set_content (get_clipboard (), offer);
}

static void
test_paste_prefers_mathml (Driver *driver, gconstpointer data)
{
  offer_as_word_does ();
  driver_open (driver, ARTICLE ("<m:math><m:mn>2</m:mn></m:math>"));
  driver_move_after (driver, "</m:mn>");
  paste (driver);
  driver_assert_text (
      driver, ARTICLE ("<m:math><m:mn>2</m:mn><m:mi>β</m:mi><m:mtext>$1</m:mtext></m:math>"));

  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_move_after (driver, "</m:math>");
  paste (driver);
  driver_assert_text (
      driver, ARTICLE ("<m:math><m:mn>2</m:mn></m:math>" MATH ("<mi>β</mi><mtext>$1</mtext>")));
}

typedef struct
{
  const char *name;
  const char *before; /* the cursor goes after "<!--|-->" */
  const char *pasted;
  const char *after;
} Paste;

#define HERE "<!--|-->"
#define PROLOG "<?xml version='1.0'?>"
#define OWN_PREFIX(content) "<m:math xmlns:m=" NAMESPACE ">" content "</m:math>"
#define SPAN "<span xmlns=\"http://www.w3.org/1999/xhtml\">a\n<b>b</b></span>"
#define ANNOTATED(end)                                                                             \
  "<semantics><mi>a</mi><annotation>a % b" end end "  c" end "</annotation></semantics>"

static const Paste pastes[] = {
  { "price-is-text", MATH (HERE), MATH ("<mtext>$0.50</mtext>"),
    MATH (HERE "<mtext>$0.50</mtext>") },
  { "text-keeps-its-lines", MATH (HERE) "\r\n", MATH (ANNOTATED ("\n")),
    MATH (HERE ANNOTATED ("\r\n")) "\r\n" },
  { "html-takes-no-prefix", OWN_PREFIX (HERE), MATH ("<mtext>" SPAN "</mtext>"),
    OWN_PREFIX (HERE "<m:mtext>" SPAN "</m:mtext>") },
  { "markup-is-indented-anew", MATH ("\n\t" HERE "\n"),
    MATH ("\n   <msqrt>\n      <mi>a</mi>\n   </msqrt>\n"),
    MATH ("\n\t" HERE "\n\t<msqrt>\n\t\t<mi>a</mi>\n\t</msqrt>\n") },
  { "comments-keep-their-lines", MATH ("\r\n\t" HERE "\r\n"),
    MATH ("\r\n  <!-- a\r\nb -->\r\n  <msqrt>\r\n    <mi>a</mi> <!-- c -->\r\n    <!-- d -->\r\n  "
          "</msqrt>\r\n"),
    MATH ("\r\n\t" HERE "\r\n\t<!-- a\r\nb -->\r\n\t<msqrt>\r\n\t\t<mi>a</mi> <!-- c "
          "-->\r\n\t\t<!-- d -->\r\n\t</msqrt>\r\n") },
  { "comment-stays-with-its-character", MATH (HERE),
    MATH ("<mi>&#x3B1;<!-- a --></mi><mrow><!-- b --></mrow>"),
    MATH (HERE "<mi>α<!-- a --></mi><mrow><!-- b --></mrow>") },
  { "comment-is-no-markup", OWN_PREFIX ("<m:mroot><m:mi/><m:mi/>" HERE "</m:mroot>"),
    MATH ("<!-- <b>$1 <-> --><mn/>"),
    OWN_PREFIX ("<m:mroot><m:mi/><m:mi/>" HERE "<!-- <b>$1 <-> --><m:mn/></m:mroot>") },
  { "math-is-never-nested", MATH ("<mn>1</mn>") HERE, PROLOG MATH ("<mi>a</mi>"),
    MATH ("<mn>1</mn><mi>a</mi>") HERE },
  { "math-takes-no-prefix-that-is-out-of-scope", "<p>" OWN_PREFIX ("") HERE "</p>",
    PROLOG MATH ("<mi>a</mi>"), "<p>" OWN_PREFIX ("") HERE MATH ("<mi>a</mi>") "</p>" },
};

static void
test_paste (Driver *driver, gconstpointer data)
{
  const Paste *given = data;

  driver_open (driver, given->before);
  driver_move_after (driver, HERE);
  gdk_clipboard_set_text (get_clipboard (), given->pasted);
  paste (driver);
  driver_assert_text (driver, given->after);
}

/* Returns the buffer of a new tab, into which a paste has begun. */
static gpointer
begin_pasting (Driver *driver)
{
  driver_open (driver, ARTICLE (FORMULA));
  driver_activate (driver, "win.copy-as-mathml");
  g_signal_emit_by_name (
      surd_source_pane_get_view (surd_page_get_source_pane (driver_get_page (driver))),
      "paste-clipboard");
  return driver_get_buffer (driver);
}

static void
test_closed_tab_is_freed (Driver *driver, gconstpointer data)
{
  static const char *const actions[] = { "win.copy-as-tex", "win.insert-from-tex", "win.replace",
                                         "win.palette" };

  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      gpointer buffer;

      driver_activate (driver, "win.new-tab");
      buffer = begin_pasting (driver);
      g_object_add_weak_pointer (buffer, &buffer);
      driver_activate (driver, actions[i]);
      driver_activate (driver, "win.close-tab");
      driver_wait_until (buffer == NULL);
    }
}

static void
test_closed_window_is_freed (Driver *driver, gconstpointer data)
{
  gpointer buffer = begin_pasting (driver);

  g_object_add_weak_pointer (buffer, &buffer);
  driver_activate (driver, "win.copy-as-tex");
  driver_activate (driver, "win.export");
  gtk_window_destroy (GTK_WINDOW (driver->window));
  driver_wait_until (buffer == NULL);
}

static void
test_drag_offers_markup_and_pictures (Driver *driver, gconstpointer data)
{
  static const char *const media_types[] = { MATHML, "image/png", "image/svg+xml",
                                             "text/uri-list" };
  g_autoptr (GdkContentProvider) offer = NULL;
  g_autoptr (GdkContentFormats) formats = NULL;
  GtkWidget *preview;

  driver_open (driver, ARTICLE (FORMULA));
  preview = GTK_WIDGET (driver_get_preview (driver));
  g_signal_emit_by_name (driver_find_controller (preview, GTK_TYPE_DRAG_SOURCE), "prepare",
                         gtk_widget_get_width (preview) / 2.0,
                         gtk_widget_get_height (preview) / 2.0, &offer);

  formats = gdk_content_provider_ref_formats (offer);
  g_assert_true (gdk_content_formats_contain_gtype (formats, G_TYPE_STRING));
  for (guint i = 0; i < G_N_ELEMENTS (media_types); i++)
    g_assert_true (gdk_content_formats_contain_mime_type (formats, media_types[i]));
}

static void
test_copy_as_tex (Driver *driver, gconstpointer data)
{
  gdk_clipboard_set_content (get_clipboard (), NULL);
  driver_open (driver, ARTICLE (FORMULA));
  driver_activate (driver, "win.copy-as-tex");
  driver_wait_until (gdk_clipboard_get_content (get_clipboard ()) != NULL);
  assert_clipboard_text ("\\alpha + 1");
}

static void
test_later_copy_outlasts_copy_as_tex (Driver *driver, gconstpointer data)
{
  driver_open (driver, ARTICLE (FORMULA));
  g_action_group_activate_action (G_ACTION_GROUP (driver->window), "copy-as-tex", NULL);
  gdk_clipboard_set_text (get_clipboard (), "later");

  g_assert_true (g_cancellable_is_cancelled (driver->window->copying));
  assert_clipboard_text ("later");
}

static GtkWidget *
find_tex_dialog (void)
{
  g_autoptr (GList) windows = gtk_window_list_toplevels ();

  for (const GList *link = windows; link != NULL; link = link->next)
    if (SURD_IS_TEX_DIALOG (link->data))
      return link->data;
  return NULL;
}

/* Types it and presses Enter, with no wait between. */
static void
enter_tex (const char *tex)
{
  GtkTextView *view = driver_find (find_tex_dialog (), "tex_view");

  gtk_text_buffer_set_text (gtk_text_view_get_buffer (view), tex, -1);
  g_signal_emit_by_name (driver_find (find_tex_dialog (), "insert_button"), "clicked");
}

static void
test_insert_from_tex (Driver *driver, gconstpointer data)
{
  GtkLabel *complaint;

  driver_open (driver, ARTICLE ("<m:math><m:mn>2</m:mn></m:math>"));
  driver_move_after (driver, "</m:mn>");
  driver_activate (driver, "win.insert-from-tex");
  complaint = driver_find (find_tex_dialog (), "complaint");

  enter_tex ("\\sqroot x");
  driver_wait_until (strstr (gtk_label_get_text (complaint), "\\sqroot") != NULL);
  driver_assert_text (driver, ARTICLE ("<m:math><m:mn>2</m:mn></m:math>"));

  enter_tex ("x \\label{a}");
  driver_wait_until (strstr (gtk_label_get_text (complaint), "\\label") != NULL);
  driver_assert_text (driver, ARTICLE ("<m:math><m:mn>2</m:mn></m:math>"));

  enter_tex ("\\sqrt x");
  driver_wait_until (find_tex_dialog () == NULL);
  driver_assert_text (driver,
                      ARTICLE ("<m:math><m:mn>2</m:mn><m:msqrt><m:mi>x</m:mi></m:msqrt></m:math>"));

  gtk_text_buffer_undo (driver_get_buffer (driver));
  driver_assert_text (driver, ARTICLE ("<m:math><m:mn>2</m:mn></m:math>"));
}

static void
test_tex_outside_a_formula_is_a_math (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<!DOCTYPE html><p>Let  be</p>");
  driver_move_after (driver, "Let ");
  driver_activate (driver, "win.insert-from-tex");
  enter_tex ("$x$");
  driver_wait_until (find_tex_dialog () == NULL);
  driver_assert_text (driver, "<!DOCTYPE html><p>Let " MATH ("<mi>x</mi>") " be</p>");
}

static void
test_window_closes_during_pandoc (Driver *driver, gconstpointer data)
{
  GtkSpinner *spinner;

  driver_activate (driver, "win.insert-from-tex");
  spinner = driver_find_type (find_tex_dialog (), GTK_TYPE_SPINNER);
  enter_tex ("x");
  driver_wait_until (gtk_spinner_get_spinning (spinner));
  gtk_window_destroy (GTK_WINDOW (driver->window));
  driver_wait_until (find_tex_dialog () == NULL);
}

static void
test_commands_say_what_to_install (Driver *driver, gconstpointer data)
{
  static const char *const actions[] = { "win.insert-from-tex", "win.copy-as-tex" };
  g_autofree char *path = g_strdup (g_getenv ("PATH"));

  g_setenv ("PATH", g_get_user_cache_dir (), TRUE);
  for (guint i = 0; i < G_N_ELEMENTS (actions); i++)
    {
      driver_activate (driver, actions[i]);
      driver_wait_until (driver_find_dialog () != NULL);
      g_assert_nonnull (
          strstr (adw_message_dialog_get_body (driver_find_dialog ()), "install pandoc"));
      g_free (driver_answer ("close"));
    }
  g_setenv ("PATH", path, TRUE);
}

int
main (int argc, char **argv)
{
  if (argc == 3 && g_str_equal (argv[1], "--print"))
    {
      gtk_init ();
      return print_flavor (argv[2]);
    }

  program = argv[0];
  driver_init (&argc, &argv);
  g_setenv ("XDG_RUNTIME_DIR", g_get_user_cache_dir (), TRUE);

  driver_add_test ("/app/transfer/another-program-reads-flavors",
                   test_another_program_reads_flavors);
  driver_add_test ("/app/transfer/another-program-reads-images", test_another_program_reads_images);
  driver_add_test ("/app/transfer/text-comes-back-exactly", test_text_comes_back_exactly);
  driver_add_test ("/app/transfer/copy-as-takes-whole-elements", test_copy_as_takes_whole_elements);
  driver_add_test ("/app/transfer/ill-formed-formula-is-not-copied",
                   test_ill_formed_formula_is_not_copied);
  driver_add_test ("/app/transfer/paste-prefers-mathml", test_paste_prefers_mathml);
  driver_add_test ("/app/transfer/drag-offers-markup-and-pictures",
                   test_drag_offers_markup_and_pictures);
  driver_add_test ("/app/transfer/copy-as-tex", test_copy_as_tex);
  driver_add_test ("/app/transfer/later-copy-outlasts-copy-as-tex",
                   test_later_copy_outlasts_copy_as_tex);
  driver_add_test ("/app/transfer/insert-from-tex", test_insert_from_tex);
  driver_add_test ("/app/transfer/tex-outside-a-formula-is-a-math",
                   test_tex_outside_a_formula_is_a_math);
  driver_add_test ("/app/transfer/commands-say-what-to-install", test_commands_say_what_to_install);
  driver_add_test ("/app/transfer/closed-tab-is-freed", test_closed_tab_is_freed);
  driver_add_test ("/app/transfer/closed-window-is-freed", test_closed_window_is_freed);
  driver_add_test ("/app/transfer/window-closes-during-pandoc", test_window_closes_during_pandoc);
  for (guint i = 0; i < G_N_ELEMENTS (pastes); i++)
    {
      g_autofree char *path = g_strconcat ("/app/transfer/pasted-", pastes[i].name, NULL);

      g_test_add (path, Driver, &pastes[i], driver_start, test_paste, driver_stop);
    }

  return g_test_run ();
}
