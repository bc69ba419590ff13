/* surd-tool render */

#include "call.h"

#define FIRST "<math><mi>x</mi></math>"
#define SECOND "<math><mn>42</mn></math>"

static void
test_format_follows_the_extension (void)
{
  static const char *const formats[][2] = { { "out.svg", "<?xml" },
                                            { "out.pdf", "%PDF" },
                                            { "out.PNG", "\x89PNG" } };

  for (gsize i = 0; i < G_N_ELEMENTS (formats); i++)
    {
      g_autofree char *arguments = g_strdup_printf ("render -o %s -", formats[i][0]);
      g_autoptr (Call) call = call_tool (arguments, FIRST);
      g_autofree char *image = read_file (formats[i][0]);

      g_assert_cmpint (call->status, ==, 0);
      g_assert_true (g_str_has_prefix (image, formats[i][1]));
    }
}

static void
test_formula_is_chosen_by_index (void)
{
  g_autoptr (Call) chosen =
      call_tool ("render --formula 1 -o chosen.svg -", "<p>" FIRST SECOND "</p>");
  g_autoptr (Call) alone = call_tool ("render -o alone.svg -", SECOND);
  g_autofree char *chosen_image = read_file ("chosen.svg");
  g_autofree char *alone_image = read_file ("alone.svg");

  g_assert_cmpint (chosen->status, ==, 0);
  g_assert_cmpint (alone->status, ==, 0);
  g_assert_cmpstr (chosen_image, ==, alone_image);
}

static void
test_ill_formed_file_is_drawn_with_status_1 (void)
{
  g_autoptr (Call) call = call_tool ("render -o out.svg -", "<math><mi>x</mi><mfrac>");
  g_autofree char *image = read_file ("out.svg");

  g_assert_cmpint (call->status, ==, 1);
  g_assert_true (g_regex_match_simple ("^[^:]+:1:\\d+: error: .", call->messages, 0, 0));
  g_assert_nonnull (strstr (image, "<path"));
}

static void
test_failure_leaves_an_old_image_alone (void)
{
  static const char *const calls[] = { "render f",
                                       "render -o out.gif f",
                                       "render -o absent/out.png f",
                                       "render -o out.png absent",
                                       "render -o out.png f f",
                                       "render -o out.png --formula 1 f",
                                       "render -o out.png --formula -1 f",
                                       "render -o out.png --margin -1 f",
                                       "render -o out.png --resolution 0 f",
                                       "render -o out.png --resolution 2401 f",
                                       "render -o out.html --overlay f",
                                       "render -o out.png --color nonesuch f" };

  write_file ("f", FIRST);
  write_file ("out.png", "old");
  for (gsize i = 0; i < G_N_ELEMENTS (calls); i++)
    {
      g_autoptr (Call) call = call_tool (calls[i], NULL);
      g_autofree char *image = read_file ("out.png");

      g_assert_cmpint (call->status, ==, 2);
      g_assert_nonnull (strstr (call->messages, "error: "));
      g_assert_cmpstr (image, ==, "old");
    }
}

static char *
render_with (const char *options, int status)
{
  g_autofree char *arguments = g_strdup_printf ("render -o out.svg %s -", options);
  g_autoptr (Call) call = call_tool (arguments, "<math><mfrac><mi>x</mi><mn>2</mn></mfrac></math>");

  g_assert_cmpint (call->status, ==, status);

  return read_file ("out.svg");
}

static void
test_each_overlay_option_draws_in_outlines (void)
{
  static const char *const options[] = { "",
                                         "--overlay",
                                         "--overlay=all",
                                         "--overlay=ink-box,baseline",
                                         "--overlay --no-legend",
                                         "--overlay --box 2" };
  g_autoptr (GHashTable) images = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (gsize i = 0; i < G_N_ELEMENTS (options); i++)
    {
      char *image = render_with (options[i], 0);

      g_assert_false (g_regex_match_simple ("<(text|image|use)", image, 0, 0));
      g_assert_true (g_hash_table_add (images, image));
    }
}

static void
test_step_is_numbered_as_by_explain (void)
{
  g_autoptr (Call) call =
      call_tool ("explain --json --box 1 -", "<math><mfrac><mi>x</mi><mn>2</mn></mfrac></math>");
  g_autofree char *plain = render_with ("", 0);
  g_autofree char *options = NULL;
  g_autofree char *image = NULL;

  for (int i = 0; options == NULL; i++)
    {
      g_autofree char *path = g_strdup_printf ("$.steps[%d].name", i);

      if (g_str_equal (json_node_get_string (call_query (call, 0, path)), "Numerator shift"))
        options = g_strdup_printf ("--box 1 --step %d", i);
    }
  image = render_with (options, 0);
  g_assert_cmpuint (strlen (image), >, strlen (plain));
}

static void
test_wrong_overlay_options_are_refused (void)
{
  static const char *const options[] = {
    "--overlay=ink", "--overlay=", "--box 9", "--step 0", "--box 1 --step 999", "--box 1 --step -1"
  };

  for (gsize i = 0; i < G_N_ELEMENTS (options); i++)
    g_free (render_with (options[i], 2));
}

static void
test_margin_and_resolution_are_applied (void)
{
  g_autoptr (Call) call = call_tool ("render --margin 3 --resolution 192 -o out.png -",
                                     "<math><mspace width='10px' height='20px'/></math>");
  g_autofree char *image = read_file ("out.png");

  /* The header's width and height, with two pixels of room on each side as in any image. */
  g_assert_cmpint (call->status, ==, 0);
  g_assert_cmpint ((guchar) image[19], ==, 2 * (10 + 4 + 6));
  g_assert_cmpint ((guchar) image[23], ==, 2 * (20 + 4 + 6));
}

static void
test_page_has_all_formulas_or_one (void)
{
  static const char text[] = "<p>" FIRST SECOND "<math onclick='f()'/></p>";
  g_autoptr (Call) all = call_tool ("render -o all.html -", text);
  g_autoptr (Call) one = call_tool ("render --formula 1 -o one.html -", text);
  g_autofree char *all_page = read_file ("all.html");
  g_autofree char *one_page = read_file ("one.html");

  g_assert_cmpint (all->status, ==, 0);
  g_assert_nonnull (strstr (all->messages, "warning: Scripts"));
  g_assert_nonnull (strstr (all_page, FIRST "</p>\n<p>" SECOND));
  g_assert_cmpstr (one->messages, ==, "");
  g_assert_nonnull (strstr (one_page, "<body>\n<p>" SECOND "</p>\n</body>"));
}

static void
test_page_does_not_replace_its_source (void)
{
  g_autoptr (Call) call = NULL;
  g_autofree char *page = NULL;

  write_file ("page.html", FIRST);
  call = call_tool ("render -o ./page.html page.html", NULL);
  page = read_file ("page.html");
  g_assert_cmpint (call->status, ==, 2);
  g_assert_cmpstr (page, ==, FIRST);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tool/render/format-follows-the-extension", test_format_follows_the_extension);
  g_test_add_func ("/tool/render/formula-is-chosen-by-index", test_formula_is_chosen_by_index);
  g_test_add_func ("/tool/render/ill-formed-file-is-drawn-with-status-1",
                   test_ill_formed_file_is_drawn_with_status_1);
  g_test_add_func ("/tool/render/failure-leaves-an-old-image-alone",
                   test_failure_leaves_an_old_image_alone);
  g_test_add_func ("/tool/render/each-overlay-option-draws-in-outlines",
                   test_each_overlay_option_draws_in_outlines);
  g_test_add_func ("/tool/render/step-is-numbered-as-by-explain",
                   test_step_is_numbered_as_by_explain);
  g_test_add_func ("/tool/render/wrong-overlay-options-are-refused",
                   test_wrong_overlay_options_are_refused);
  g_test_add_func ("/tool/render/margin-and-resolution-are-applied",
                   test_margin_and_resolution_are_applied);
  g_test_add_func ("/tool/render/page-has-all-formulas-or-one", test_page_has_all_formulas_or_one);
  g_test_add_func ("/tool/render/page-does-not-replace-its-source",
                   test_page_does_not_replace_its_source);

  return g_test_run ();
}
