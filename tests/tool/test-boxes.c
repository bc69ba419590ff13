/* surd-tool boxes and time, and what all commands do with their input. */

#include "call.h"
#include "support/reference.h"

#define BOX(index) "$.formulas[0].boxes[" #index "]"
#define SOUND "<math><mi>α</mi><mo>+</mo><mn>1</mn></math>"

static double
number (Call *call, const char *path)
{
  return json_node_get_double (call_query (call, 0, path));
}

static const char *
string (Call *call, guint line, const char *path)
{
  return json_node_get_string (call_query (call, line, path));
}

static void
test_have_every_documented_key (void)
{
  static const char *const keys[] = { "element",
                                      "parent",
                                      "source",
                                      "shown",
                                      "x",
                                      "y",
                                      "width",
                                      "intrinsic_width",
                                      "ascent",
                                      "descent",
                                      "ink_ascent",
                                      "ink_descent",
                                      "italic_correction",
                                      "top_accent_attachment",
                                      "font_size",
                                      "math_depth",
                                      "displaystyle",
                                      "cramped",
                                      "space_like",
                                      "operator.core",
                                      "operator.form",
                                      "operator.lspace",
                                      "operator.rspace",
                                      "operator.stretchy",
                                      "operator.symmetric",
                                      "operator.largeop",
                                      "operator.movablelimits" };
  g_autoptr (Call) call = call_tool ("boxes -", SOUND);

  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpstr (call->messages, ==, "");
  for (gsize i = 0; i < G_N_ELEMENTS (keys); i++)
    {
      g_autofree char *path = g_strconcat (BOX (2) ".", keys[i], NULL);

      if (call_query (call, 0, path) == NULL)
        g_test_fail_printf ("There is no %s", path);
    }
}

static void
test_describe_each_element (void)
{
  g_autoptr (Call) call =
      call_tool ("boxes --profile core --size 100 --font 'TeX Gyre Pagella Math' -", SOUND);
  ReferenceGlyph alpha = reference_glyph ("TeX Gyre Pagella Math", U'𝛼');

  g_assert_cmpstr (string (call, 0, "$.file"), ==, "-");
  g_assert_true (json_node_is_null (call_query (call, 0, BOX (0) ".parent")));
  g_assert_true (json_node_is_null (call_query (call, 0, BOX (1) ".operator")));
  g_assert_cmpstr (string (call, 0, BOX (2) ".element"), ==, "mo");
  g_assert_cmpstr (string (call, 0, BOX (2) ".operator.form"), ==, "infix");
  assert_near (number (call, BOX (2) ".operator.core"), 2);
  assert_near (number (call, BOX (2) ".source[0]"), strlen ("<math><mi>α</mi>"));
  assert_near (number (call, BOX (2) ".source[1]"), strlen ("<math><mi>α</mi><mo>+</mo>"));
  assert_near (number (call, BOX (2) ".x"), alpha.advance + alpha.italic_correction + EM * 4 / 18);
}

static void
test_hidden_element_has_no_geometry (void)
{
  g_autoptr (Call) call =
      call_tool ("boxes -", "<math><semantics><mn/><annotation/></semantics></math>");

  g_assert_false (json_node_get_boolean (call_query (call, 0, BOX (3) ".shown")));
  g_assert_null (call_query (call, 0, BOX (3) ".width"));
}

static void
test_error_has_a_line_and_column (void)
{
  write_file ("bad.mml", "<math>\n<mi>α&nonesuch;</mi></math>");
  g_autoptr (Call) call = call_tool ("boxes bad.mml", NULL);

  g_assert_cmpint (call->status, ==, 1);
  g_assert_true (g_str_has_prefix (call->messages, "bad.mml:2:6: error: "));
}

static void
test_bad_file_does_not_stop_the_next (void)
{
  write_file ("bad.mml", "<math><mi></math>");
  write_file ("a \"sound\" one.mml", SOUND);
  g_autoptr (Call) call = call_tool ("boxes absent.mml bad.mml 'a \"sound\" one.mml'", NULL);

  g_assert_cmpint (call->status, ==, 2);
  g_assert_nonnull (call_query (call, 0, "$.error"));
  g_assert_cmpstr (string (call, 1, "$.file"), ==, "bad.mml");
  g_assert_cmpstr (string (call, 2, "$.file"), ==, "a \"sound\" one.mml");
  g_assert_cmpstr (string (call, 2, BOX (3) ".element"), ==, "mn");
}

/* The text is ill-formed between the two. */
#define EDITS                                                                                      \
  "{\"at\": 6, \"delete\": 0, \"insert\": \"<msqrt>\", \"note\": 1}\n{\"at\": 24, \"delete\": "    \
  "10, \"insert\": \"</msqrt>\"}\n"

static void
test_edits_give_the_boxes_of_the_edited_text (void)
{
  write_file ("edits", EDITS);
  g_autoptr (Call) edited = call_tool ("boxes --edits edits -", SOUND);
  g_autoptr (Call) fresh =
      call_tool ("boxes -", "<math><msqrt><mi>α</mi></msqrt><mn>1</mn></math>");

  g_assert_cmpint (edited->status, ==, 0);
  g_assert_cmpstr (edited->output, ==, fresh->output);
}

static void
test_bad_edits_are_refused (void)
{
  static const char *const edits[] = {
    "not JSON",
    "{\"at\": 999, \"delete\": 0, \"insert\": \"\"}",
    "{\"at\": -1, \"delete\": 0, \"insert\": \"\"}",
    "{\"at\": 11, \"delete\": 0, \"insert\": \"inside a character\"}",
  };

  write_file ("sound.mml", SOUND);
  for (gsize i = 0; i < G_N_ELEMENTS (edits); i++)
    {
      write_file ("edits", edits[i]);
      g_autoptr (Call) call = call_tool ("boxes --edits edits sound.mml", NULL);

      g_assert_cmpint (call->status, ==, 2);
      g_assert_nonnull (strstr (call->messages, "error: "));
    }
}

static void
test_time_reports_each_run_and_edit (void)
{
  write_file ("edits", EDITS);
  g_autoptr (Call) call = call_tool ("time --edits edits -", SOUND);

  g_assert_cmpint (call->status, ==, 0);
  assert_near (number (call, "$.elements"), 4);
  g_assert_cmpuint (json_array_get_length (json_node_get_array (call_query (call, 0, "$.open_ms"))),
                    ==, 5);
  g_assert_cmpuint (json_array_get_length (json_node_get_array (call_query (call, 0, "$.edit_ms"))),
                    ==, 2);
  g_assert_cmpfloat (number (call, "$.boxes_laid_out[1]"), >, 0);
}

static void
test_wrong_calls_have_status_2 (void)
{
  static const char *const calls[] = { "",
                                       "dance",
                                       "boxes",
                                       "boxes --nonesuch f",
                                       "boxes --profile other f",
                                       "boxes --size 0 f",
                                       "boxes --size nan f",
                                       "boxes --font 'No Such Family' f",
                                       "boxes --font f f",
                                       "boxes --edits absent f" };

  write_file ("f", SOUND);
  for (gsize i = 0; i < G_N_ELEMENTS (calls); i++)
    {
      g_autoptr (Call) call = call_tool (calls[i], NULL);

      g_assert_cmpint (call->status, ==, 2);
      g_assert_cmpstr (call->output, ==, "");
      g_assert_cmpstr (call->messages, !=, "");
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tool/boxes/have-every-documented-key", test_have_every_documented_key);
  g_test_add_func ("/tool/boxes/describe-each-element", test_describe_each_element);
  g_test_add_func ("/tool/boxes/hidden-element-has-no-geometry",
                   test_hidden_element_has_no_geometry);
  g_test_add_func ("/tool/boxes/error-has-a-line-and-column", test_error_has_a_line_and_column);
  g_test_add_func ("/tool/boxes/bad-file-does-not-stop-the-next",
                   test_bad_file_does_not_stop_the_next);
  g_test_add_func ("/tool/boxes/edits-give-the-boxes-of-the-edited-text",
                   test_edits_give_the_boxes_of_the_edited_text);
  g_test_add_func ("/tool/boxes/bad-edits-are-refused", test_bad_edits_are_refused);
  g_test_add_func ("/tool/boxes/time-reports-each-run-and-edit",
                   test_time_reports_each_run_and_edit);
  g_test_add_func ("/tool/boxes/wrong-calls-have-status-2", test_wrong_calls_have_status_2);

  return g_test_run ();
}
