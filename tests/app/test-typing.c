/* In these texts "|" is the cursor. Among keys, "\n" is Enter and "\b" is Backspace. */

#include "app/model/surd-settings.h"
#include "driver.h"

typedef struct
{
  const char *before;
  const char *keys;
  const char *after;
} Case;

static GtkSourceView *
get_view (Driver *driver)
{
  return driver_find (driver->window, "source_view");
}

static SurdBuffer *
get_buffer (Driver *driver)
{
  return SURD_BUFFER (driver_get_buffer (driver));
}

/* As GtkSourceView does it, which takes the key only from a real event. */
static void
press_enter (GtkSourceView *view)
{
  GtkTextBuffer *buffer = gtk_text_view_get_buffer (GTK_TEXT_VIEW (view));
  GtkTextIter iter;

  gtk_text_buffer_begin_user_action (buffer);
  gtk_text_buffer_insert_at_cursor (buffer, "\n", -1);
  gtk_text_buffer_get_iter_at_mark (buffer, &iter, gtk_text_buffer_get_insert (buffer));
  gtk_source_indenter_indent (gtk_source_view_get_indenter (view), view, &iter);
  gtk_text_buffer_end_user_action (buffer);
}

/* Without the driver's frame after each key, which these many would make slow. */
static void
press (Driver *driver, const char *keys)
{
  GtkSourceView *view = get_view (driver);

  for (; *keys != '\0'; keys = g_utf8_next_char (keys))
    {
      g_autofree char *key = g_utf8_substring (keys, 0, 1);

      if (*key == '\n')
        press_enter (view);
      else if (*key == '\b')
        g_signal_emit_by_name (view, "backspace");
      else
        g_signal_emit_by_name (view, "insert-at-cursor", key);
    }
}

static void
set_text (Driver *driver, const char *marked)
{
  gsize cursor = strchr (marked, '|') - marked;
  g_autoptr (GString) text = g_string_erase (g_string_new (marked), (gssize) cursor, 1);

  surd_buffer_replace_text (get_buffer (driver), "");
  surd_buffer_replace_text (get_buffer (driver), text->str);
  surd_buffer_select_range (get_buffer (driver), (SurdRange){ cursor, cursor });
}

static void
assert_text (Driver *driver, const char *expected)
{
  g_autofree char *text = surd_buffer_dup_text (get_buffer (driver));
  g_autoptr (GString) marked = g_string_new (text);

  g_string_insert_c (marked, (gssize) surd_buffer_get_selected_range (get_buffer (driver)).start,
                     '|');
  g_assert_cmpstr (marked->str, ==, expected);
}

static void
try_cases (Driver *driver, const Case *cases, guint n_cases)
{
  for (guint i = 0; i < n_cases; i++)
    {
      set_text (driver, cases[i].before);
      press (driver, cases[i].keys);
      assert_text (driver, cases[i].after);
    }
}

static void
test_tags_close_themselves (Driver *driver, gconstpointer data)
{
  static const Case cases[] = {
    { "<math>|</math>", "<mi>", "<math><mi>|</mi></math>" },
    { "<mrow>|</mrow>", "<mrow>", "<mrow><mrow>|</mrow></mrow>" },
    { "<mrow>|x</mrow>", "<m:mi>", "<mrow><m:mi>|</m:mi>x</mrow>" },
    { "<math>|</math>", "<mspace><none>", "<math><mspace/><none/>|</math>" },
    { "<math>|</math>", "<apply><plus><set>", "<math><apply><plus/><set>|</set></apply></math>" },
    { "<math>|</math>", "<mrow/>", "<math><mrow/>|</math>" },
    { "<math>|</math>", "<!-- <mi> -->", "<math><!-- <mi> -->|</math>" },
    { "<mo a='|'/>", "b>", "<mo a='b>|'/>" },
    { "<mo>|</mo>", ">", "<mo>>|</mo>" },
    { "<math>|x</mi></math>", "<mi>", "<math><mi>|x</mi></math>" },
    { "<mi>|x</mi>", "\b>", "<mi>|x</mi>" },
    { "<mi|>x</mi>", ">", "<mi>|x</mi>" },
    { "<html><p>|</p></html>", "<br><b>", "<html><p><br><b>|</b></p></html>" },
  };

  try_cases (driver, cases, G_N_ELEMENTS (cases));
}

static void
test_end_tags_are_not_doubled (Driver *driver, gconstpointer data)
{
  static const Case cases[] = {
    { "<math>|</math>", "<mi>x</", "<math><mi>x</mi>|</math>" },
    { "<math>|</math>", "<mi>x</<mo>+</mo >", "<math><mi>x</mi><mo>+</mo>|</math>" },
    { "<math>|</math>", "<mrow><mi>x</mrow>", "<math><mrow><mi>x</mi></mrow>|</math>" },
    { "<math>|</math>", "<mrow><none></mrow>", "<math><mrow><none/></mrow>|</math>" },
    { "<html>|</html>", "<b>a</but", "<html><b>a</b>but|</html>" },
    { "<math><mrow><mi>x</mi>|</math>", "</", "<math><mrow><mi>x</mi></mrow>|</math>" },
    { "<math><mrow><mi>x</mi>|</math>", "</mrow>", "<math><mrow><mi>x</mi></mrow>|</math>" },
    { "<a>\n <b>\n  <c/>\n  |\n</a>", "</", "<a>\n <b>\n  <c/>\n </b>|\n</a>" },
    { "<mi>|x</mi>", "</", "<mi></|x</mi>" },
  };

  try_cases (driver, cases, G_N_ELEMENTS (cases));
}

static void
test_quotes_pair (Driver *driver, gconstpointer data)
{
  static const Case cases[] = {
    { "<mo|/>", " a=\"", "<mo a=\"|\"/>" },
    { "<mo| b='c'/>", " a='\"'", "<mo a='\"'| b='c'/>" },
    { "<mo a='b'|/>", "\b'", "<mo a='b'|/>" },
    { "<mo>|</mo>", "='", "<mo>='|</mo>" },
  };

  try_cases (driver, cases, G_N_ELEMENTS (cases));
}

static void
test_one_line_comes_out_as_typed (Driver *driver, gconstpointer data)
{
  static const char *const documents[] = {
    "<?xml version=\"1.0\"?><math display=\"block\" alttext='a>b'><mrow><mrow><mi>α</mi></mrow>"
    "<mo>&lt;</mo><!-- <a> --><mspace width=\"1em\"/><mspace></mspace><mrow></mrow>"
    "<mtext><![CDATA[</mtext>]]> \"a/b\" </mtext></mrow></math>",
    "<!DOCTYPE html><html><script>a<b</script><div><div><p>a<br>b <math><mi>x</mi></math></p>"
    "</div></div></html>",
  };

  for (guint i = 0; i < G_N_ELEMENTS (documents); i++)
    {
      set_text (driver, "|");
      press (driver, documents[i]);
      driver_assert_text (driver, documents[i]);
    }
}

static void
test_lines_come_out_indented_once (Driver *driver, gconstpointer data)
{
  static const Case cases[] = {
    { "|", "<math>\n<msqrt>\n<mi>x</mi>\n</msqrt>\n<mn>1</mn>\n</math>",
      "<math>\n  <msqrt>\n    <mi>x</mi>\n  </msqrt>\n  <mn>1</mn>\n</math>|" },
    { "|", "<math>\n  <msqrt>\n    <mi>x</mi>\n  </msqrt>\n  <mn>1</mn>\n</math>",
      "<math>\n  <msqrt>\n    <mi>x</mi>\n  </msqrt>\n  <mn>1</mn>\n</math>|" },
    { "|", "<math>\n\t<msqrt>\n\t\t<mi>x</mi>\n\t</msqrt>\n\t<mn>1</mn>\n</math>",
      "<math>\n\t<msqrt>\n\t\t<mi>x</mi>\n\t</msqrt>\n\t<mn>1</mn>\n</math>|" },
  };

  try_cases (driver, cases, G_N_ELEMENTS (cases));
}

static void
test_enter_follows_the_document (Driver *driver, gconstpointer data)
{
  static const Case cases[] = {
    { "<a>|</a>", "\n", "<a>\n  |\n</a>" },
    { "<a>\n\t<b>|</b>\n</a>", "\n", "<a>\n\t<b>\n\t\t|\n\t</b>\n</a>" },
    { "<a>\r\n    <b>|</b>\r\n</a>", "\n", "<a>\r\n    <b>\r\n        |\r\n    </b>\r\n</a>" },
    { "<a>|\n   <b/>\n</a>", "\n", "<a>\n   |\n   <b/>\n</a>" },
    { "<a>\n<b/>| <c/>\n</a>", "\n", "<a>\n<b/>\n|<c/>\n</a>" },
    { "<a>\n  <b/>|</a>", "\n", "<a>\n  <b/>\n|</a>" },
    { "<a| b='c'/>", "\n", "<a\n  |b='c'/>" },
    { "<a\n   b='c'|/>", "\n", "<a\n   b='c'\n   |/>" },
    { "<a>\n <!-- <b>| -->\n</a>", "\n", "<a>\n <!-- <b>\n |-->\n</a>" },
  };

  try_cases (driver, cases, G_N_ELEMENTS (cases));
}

static void
test_names_are_edited_together (Driver *driver, gconstpointer data)
{
  static const Case cases[] = {
    { "<mi|>x</mi>", "\bn", "<mn|>x</mn>" },
    { "<mi>x</mi|>", "\bo", "<mo>x</mo|>" },
    { "<mi| a='b'>x</mi>", "\b\b", "<| a='b'>x</>" },
    { "<mi| a='b'>x</mi>", "\b\bmtext", "<mtext| a='b'>x</mtext>" },
    { "<a><a|><a/></a></a>", "b", "<a><ab|><a/></ab></a>" },
    { "<mi|>x</mi>", " id", "<mi id|>x</mi>" },
    { "<a><b|/></a>", "c", "<a><bc|/></a>" },
    { "<html><p|>a</p></html>", "re", "<html><pre|>a</pre></html>" },
  };

  try_cases (driver, cases, G_N_ELEMENTS (cases));
}

static void
test_each_key_is_one_undo_step (Driver *driver, gconstpointer data)
{
  GtkTextBuffer *buffer = driver_get_buffer (driver);

  set_text (driver, "<mi|>x</mi>");
  press (driver, "\bn");
  gtk_text_buffer_undo (buffer);
  driver_assert_text (driver, "<m>x</m>");
  gtk_text_buffer_undo (buffer);
  driver_assert_text (driver, "<mi>x</mi>");
  gtk_text_buffer_redo (buffer);
  gtk_text_buffer_redo (buffer);
  driver_assert_text (driver, "<mn>x</mn>");

  set_text (driver, "<a><b|</a>");
  press (driver, ">");
  gtk_text_buffer_undo (buffer);
  driver_assert_text (driver, "<a><b</a>");
  gtk_text_buffer_redo (buffer);
  driver_assert_text (driver, "<a><b></b></a>");
}

static void
test_only_keys_are_helped (Driver *driver, gconstpointer data)
{
  set_text (driver, "<a><b|</a>");
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (driver->window)), ">");
  g_signal_emit_by_name (get_view (driver), "paste-clipboard");
  driver_wait_until (gtk_text_buffer_get_char_count (driver_get_buffer (driver)) > 9);
  assert_text (driver, "<a><b>|</a>");

  set_text (driver, "<mi|>x</mi>");
  surd_buffer_replace (get_buffer (driver), (SurdRange){ 2, 3 }, "n", 1);
  driver_assert_text (driver, "<mn>x</mi>");
}

static void
test_closing_can_be_turned_off (Driver *driver, gconstpointer data)
{
  g_settings_set_boolean (surd_settings_get (), "close-tags", FALSE);
  set_text (driver, "<a>|</a>");
  press (driver, "<b c='d'></");
  assert_text (driver, "<a><b c='d'></|</a>");
}

static void
test_snippet_survives (Driver *driver, gconstpointer data)
{
  g_autoptr (GtkSourceSnippet) snippet =
      gtk_source_snippet_new_parsed ("<b>${1}<c/>${2}</b>", NULL);

  set_text (driver, "<a>|</a>");
  gtk_source_view_push_snippet (get_view (driver), snippet, NULL);
  press (driver, "<mi a='b'>x</mi>");
  assert_text (driver, "<a><b><mi a='b'>x</mi>|<c/></b></a>");
  g_assert_cmpint (gtk_source_snippet_get_focus_position (snippet), ==, 1);
}

/* The offsets at which the highlight begins and ends. */
static void
assert_highlight (Driver *driver, const char *expected)
{
  GtkTextBuffer *buffer = driver_get_buffer (driver);
  GtkTextTag *tag = gtk_text_tag_table_lookup (gtk_text_buffer_get_tag_table (buffer), "tag-pair");
  g_autoptr (GString) toggles = g_string_new (NULL);
  GtkTextIter iter;

  for (gtk_text_buffer_get_start_iter (buffer, &iter);
       gtk_text_iter_forward_to_tag_toggle (&iter, tag);)
    g_string_append_printf (toggles, "%d ", gtk_text_iter_get_offset (&iter));
  g_assert_cmpstr (toggles->str, ==, expected);
}

static void
test_both_names_are_highlighted (Driver *driver, gconstpointer data)
{
  set_text (driver, "<a><a |b='é'>x</a></a>");
  assert_highlight (driver, "4 5 15 16 ");
  driver_move_after (driver, "</a></");
  assert_highlight (driver, "1 2 19 20 ");
  driver_move_after (driver, "x");
  assert_highlight (driver, "");
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);

  driver_add_test ("/app/typing/tags-close-themselves", test_tags_close_themselves);
  driver_add_test ("/app/typing/end-tags-are-not-doubled", test_end_tags_are_not_doubled);
  driver_add_test ("/app/typing/quotes-pair", test_quotes_pair);
  driver_add_test ("/app/typing/one-line-comes-out-as-typed", test_one_line_comes_out_as_typed);
  driver_add_test ("/app/typing/lines-come-out-indented-once", test_lines_come_out_indented_once);
  driver_add_test ("/app/typing/enter-follows-the-document", test_enter_follows_the_document);
  driver_add_test ("/app/typing/names-are-edited-together", test_names_are_edited_together);
  driver_add_test ("/app/typing/each-key-is-one-undo-step", test_each_key_is_one_undo_step);
  driver_add_test ("/app/typing/only-keys-are-helped", test_only_keys_are_helped);
  driver_add_test ("/app/typing/closing-can-be-turned-off", test_closing_can_be_turned_off);
  driver_add_test ("/app/typing/snippet-survives", test_snippet_survives);
  driver_add_test ("/app/typing/both-names-are-highlighted", test_both_names_are_highlighted);

  return g_test_run ();
}
