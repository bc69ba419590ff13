/* The palette, and the placeholders of the slots that it leaves. */

#include "driver.h"

#include "app/palette/surd-catalog.h"

#define FRACTION "<math><mfrac><mrow></mrow><mrow/></mfrac></math>"

static void
test_best_match_is_first (void)
{
  static const char *const cases[][2] = {
    { "fr", "frac" },       { "Square r", "sqrt" },   { "\\sqrt", "sqrt" },
    { "exponent", "sup" },  { "^", "sup" },           { "^2", "squared" },
    { "(", "paren" },       { "matrix", "pmatrix" },  { "3x4", "pmatrix" },
    { "det 3", "vmatrix" }, { "piecewise", "cases" }, { "alpha", "alpha" },
    { "Gamma", "Gamma" },   { "∞", "infty" },         { "infinity", "infty" },
    { "in", "in" },         { "limit", "lim" },       { "for all", "forall" },
  };
  SurdMatrixSize size = { 0 };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GPtrArray) found = surd_catalog_search (cases[i][0], &size);

      g_assert_cmpuint (found->len, >, 0);
      g_assert_cmpstr (SURD_CATALOG_ITEM (found->pdata[0])->tex_names[0], ==, cases[i][1]);
    }
  g_assert_cmpuint (size.n_rows, ==, 3);
  g_assert_cmpuint (size.n_columns, ==, 4);
}

static GtkWidget *
search (Driver *driver, const char *query)
{
  GtkWidget *entry;

  driver_activate (driver, "win.palette");
  entry = driver_find (driver->window, "palette_entry");
  gtk_editable_set_text (GTK_EDITABLE (entry), query);
  return entry;
}

static void
test_wraps_the_selection (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mi>x</mi></math>");
  surd_buffer_select_range (SURD_BUFFER (driver_get_buffer (driver)), (SurdRange){ 6, 16 });
  g_signal_emit_by_name (search (driver, "sqrt"), "activate");

  driver_assert_text (driver, "<math><msqrt><mi>x</mi></msqrt></math>");
  g_assert_true (gtk_window_get_focus (GTK_WINDOW (driver->window)) ==
                 driver_find (driver->window, "source_view"));
}

static void
test_bare_text_becomes_a_base (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math>2a</math>");
  driver_move_after (driver, "2a");
  g_signal_emit_by_name (search (driver, "squared"), "activate");
  driver_assert_text (driver, "<math><mn>2</mn><msup><mi>a</mi><mn>2</mn></msup></math>");
}

static void
test_size_of_a_matrix (Driver *driver, gconstpointer data)
{
  GtkWidget *entry;

  driver_open (driver, "<math></math>");
  entry = search (driver, "table 1x2");
  gtk_spin_button_spin (driver_find (driver->window, "columns_button"), GTK_SPIN_STEP_FORWARD, 1);
  g_signal_emit_by_name (entry, "activate");
  driver_assert_text (driver,
                      "<math><mtable><mtr><mtd></mtd><mtd></mtd><mtd></mtd></mtr></mtable></math>");
}

static void
test_symbol_in_words (Driver *driver, gconstpointer data)
{
  driver_open (driver, "<math><mtext>if </mtext></math>");
  driver_move_after (driver, "if ");
  g_signal_emit_by_name (search (driver, "alpha"), "activate");
  driver_assert_text (driver, "<math><mtext>if α</mtext></math>");
}

static gboolean
has_placeholders (Driver *driver)
{
  driver_wait_for_frame (driver->window);
  return surd_rendering_has_placeholders (surd_model_get_rendering (driver_get_model (driver)));
}

static gboolean
is_noted (Driver *driver)
{
  return gtk_widget_get_mapped (
      adw_bin_get_child (driver_find (driver->window, "placeholder_note")));
}

static void
test_placeholders_show_while_writing (Driver *driver, gconstpointer data)
{
  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mfrac>");
  g_assert_false (has_placeholders (driver));
  gtk_text_buffer_insert_at_cursor (driver_get_buffer (driver), " ", -1);
  g_assert_true (has_placeholders (driver));
  driver_wait_until (is_noted (driver));

  driver_activate (driver, "app.compare");
  g_assert_false (has_placeholders (driver));
  driver_activate (driver, "app.compare");
  g_assert_true (has_placeholders (driver));
  driver_activate (driver, "app.show-placeholders");
  g_assert_false (has_placeholders (driver));
  driver_wait_until (!is_noted (driver));
}

static void
click_argument (Driver *driver, guint index)
{
  const SurdBox *math =
      surd_rendering_get_formula (surd_model_get_rendering (driver_get_model (driver)), 0);
  SurdBounds area = surd_preview_get_box_area (
      driver_get_preview (driver), surd_box_get_child (surd_box_get_child (math, 0), index));

  driver_click (driver_get_preview (driver), "released", (area.left + area.right) / 2,
                (area.top + area.bottom) / 2);
}

static void
test_click_enters_a_slot (Driver *driver, gconstpointer data)
{
  driver_open (driver, FRACTION);
  driver_move_after (driver, "<mrow>");
  click_argument (driver, 1);
  driver_type (driver, "2");
  click_argument (driver, 0);
  driver_type (driver, "1");
  driver_assert_text (driver, "<math><mfrac><mrow>1</mrow><mrow>2</mrow></mfrac></math>");
}

static void
test_click_keeps_a_slot_without_tags (Driver *driver, gconstpointer data)
{
  static const char *const texts[] = {
    "<!DOCTYPE math [<!ENTITY e '<mrow/>'>]><math><mfrac><mrow></mrow>&e;</mfrac></math>",
    "<!DOCTYPE html><math><mfrac><mrow></mrow><mrow></mfrac></math>",
  };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *name = g_strdup_printf ("slot-%u.mml", i);
      g_autoptr (GFile) file = driver_make_file (name, texts[i], -1);

      driver_open_file (driver, file);
      driver_move_after (driver, "<mfrac><mrow>");
      g_assert_true (has_placeholders (driver));
      click_argument (driver, 1);
      driver_assert_text (driver, texts[i]);
    }
}

static void
test_closes_with_its_tab (Driver *driver, gconstpointer data)
{
  gpointer palette;

  driver_activate (driver, "win.new-tab");
  palette = gtk_widget_get_ancestor (search (driver, ""), GTK_TYPE_POPOVER);
  g_object_add_weak_pointer (palette, &palette);
  gtk_popover_popdown (palette);
  driver_activate (driver, "win.close-tab");
  driver_wait_until (palette == NULL);
}

int
main (int argc, char **argv)
{
  driver_init (&argc, &argv);
  g_test_add_func ("/app/palette/best-match-is-first", test_best_match_is_first);
  driver_add_test ("/app/palette/wraps-the-selection", test_wraps_the_selection);
  driver_add_test ("/app/palette/bare-text-becomes-a-base", test_bare_text_becomes_a_base);
  driver_add_test ("/app/palette/size-of-a-matrix-is-typed-or-spun", test_size_of_a_matrix);
  driver_add_test ("/app/palette/symbol-in-words-is-a-character", test_symbol_in_words);
  driver_add_test ("/app/palette/placeholders-show-while-writing",
                   test_placeholders_show_while_writing);
  driver_add_test ("/app/palette/click-enters-a-slot", test_click_enters_a_slot);
  driver_add_test ("/app/palette/click-keeps-a-slot-without-tags",
                   test_click_keeps_a_slot_without_tags);
  driver_add_test ("/app/palette/closes-with-its-tab", test_closes_with_its_tab);

  return g_test_run ();
}
