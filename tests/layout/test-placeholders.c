/* The room that empty slots take in the formula that is being written. */

#include "support/formula.h"

static void
show (Formula *formula, int index)
{
  surd_layout_show_placeholders (formula->layout, index);
  formula->root = surd_layout_get_formula (formula->layout, 0);
}

static void
test_slots_take_room_only_when_shown (void)
{
  static const char *const slots[] = { "row", "token", "root", "cell" };
  g_autoptr (Formula) formula =
      formula_new ("<mfrac><mrow id='row'/><mi id='token'></mi></mfrac><msqrt id='root'> </msqrt>"
                   "<mtable><mtr><mtd id='cell'/></mtr></mtable>");
  double widths[G_N_ELEMENTS (slots)];

  for (guint i = 0; i < G_N_ELEMENTS (slots); i++)
    widths[i] = formula_measure (formula, slots[i], WIDTH);

  show (formula, 0);
  g_assert_true (surd_layout_has_placeholders (formula->layout));
  for (guint i = 0; i < G_N_ELEMENTS (slots); i++)
    {
      const SurdBox *box = formula_find (formula, slots[i]);
      const SurdMark *mark = surd_box_get_placeholder (box);
      SurdPoint origin = surd_box_get_position (box);
      SurdPoint middle = { origin.x + box->content.x + mark->at.x + mark->width / 2,
                           origin.y + box->content.y + mark->at.y + mark->height / 2 };

      g_assert_cmpfloat (box->metrics.width, >, widths[i] + box->styled->style.font_size / 2);
      g_assert_true (surd_box_pick (formula->root, middle, 0) == box);
    }

  show (formula, -1);
  g_assert_false (surd_layout_has_placeholders (formula->layout));
  for (guint i = 0; i < G_N_ELEMENTS (slots); i++)
    assert_measure (formula, slots[i], WIDTH, widths[i]);
}

static void
test_what_is_meant_to_be_blank_has_none (void)
{
  g_autoptr (Formula) formula =
      formula_new_with ("<mspace/><mtext> </mtext><mphantom/><mfenced/>"
                        "<mmultiscripts><mi>x</mi><none/><mi>i</mi></mmultiscripts>",
                        (FormulaOptions){ .profile = "full" });

  show (formula, 0);
  g_assert_false (surd_layout_has_placeholders (formula->layout));
}

static void
test_explanation_tells_of_it (void)
{
  g_autoptr (Formula) formula = formula_new ("<msqrt id='root'/>");
  g_autoptr (SurdExplanation) explanation = NULL;
  guint n_notes = 0;

  show (formula, 0);
  explanation = surd_layout_explain (formula->layout, formula_find (formula, "root"));
  for (guint i = 0; i < explanation->steps->len; i++)
    n_notes += g_str_equal (((const SurdStep *) explanation->steps->pdata[i])->name, "Placeholder");
  g_assert_cmpuint (n_notes, ==, 1);
}

static void
assert_same_boxes (const SurdBox *box, const SurdBox *fresh)
{
  assert_near (box->metrics.width, fresh->metrics.width);
  assert_near (box->metrics.ascent, fresh->metrics.ascent);
  assert_near (surd_box_get_offset (box).x, surd_box_get_offset (fresh).x);
  assert_near (surd_box_get_offset (box).y, surd_box_get_offset (fresh).y);
  g_assert_true ((surd_box_get_placeholder (box) == NULL) ==
                 (surd_box_get_placeholder (fresh) == NULL));
  g_assert_cmpuint (surd_box_get_n_children (box), ==, surd_box_get_n_children (fresh));
  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    assert_same_boxes (surd_box_get_child (box, i), surd_box_get_child (fresh, i));
}

/* Each edit puts a piece at a "#", which is not drawn, or takes back an earlier one. */
static void
test_boxes_equal_a_fresh_layouts (void)
{
  static const char *const pieces[] = {
    "<mrow>#</mrow>",
    "<mi></mi>",
    "<mi>x</mi>",
    "<msqrt>#</msqrt>",
    "<mo>(</mo><mo/>",
    "<mfrac><mrow>#</mrow><mrow>#</mrow></mfrac>",
    "<mtable><mtr><mtd>#</mtd><mtd/></mtr><mtr><mtd/><mtd>#</mtd></mtr></mtable>",
    "</math><math>",
  };
  g_autoptr (Formula) model = formula_new_with ("", (FormulaOptions){ .profile = "full" });
  const SurdLayoutOptions *options = surd_layout_get_options (model->layout);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autoptr (GString) text = g_string_new ("<p><math>#<mrow/>#<msqrt/>#</math><math>#</math></p>");
  g_autoptr (SurdDocument) document = surd_document_new (text->str, text->len);
  g_autoptr (SurdLayout) layout = surd_layout_new (document, options);
  g_autoptr (GArray) made = g_array_new (FALSE, FALSE, sizeof (SurdRange));

  for (guint turn = 0; turn < 600; turn++)
    {
      const char *piece = pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))];
      const char *place = strchr (text->str + g_rand_int_range (random, 0, (int) text->len), '#');
      SurdRange range = { place != NULL ? place - text->str : 0 };
      int shown = g_rand_int_range (random, -1, 3);

      range.end = range.start;
      if (made->len > 0 && (place == NULL || g_rand_boolean (random)))
        {
          range = g_array_index (made, SurdRange, made->len - 1);
          g_array_set_size (made, made->len - 1);
          piece = "";
        }
      else if (place != NULL)
        g_array_append_vals (made, &(SurdRange){ range.start, range.start + strlen (piece) }, 1);
      else
        continue;

      g_string_erase (text, (gssize) range.start, (gssize) (range.end - range.start));
      g_string_insert (text, (gssize) range.start, piece);
      surd_document_edit (document, range, piece, strlen (piece));
      surd_layout_show_placeholders (layout, shown);

      if (surd_document_get_n_faults (document) == 0)
        {
          g_autoptr (SurdDocument) fresh_document = surd_document_new (text->str, text->len);
          g_autoptr (SurdLayout) fresh = surd_layout_new (fresh_document, options);

          surd_layout_show_placeholders (fresh, shown);
          for (guint i = 0; i < surd_document_get_n_formulas (document); i++)
            assert_same_boxes (surd_layout_get_formula (layout, i),
                               surd_layout_get_formula (fresh, i));
          g_assert_cmpint (surd_layout_has_placeholders (layout), ==,
                           surd_layout_has_placeholders (fresh));
        }
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/placeholders/slots-take-room-only-when-shown",
                   test_slots_take_room_only_when_shown);
  g_test_add_func ("/layout/placeholders/what-is-meant-to-be-blank-has-none",
                   test_what_is_meant_to_be_blank_has_none);
  g_test_add_func ("/layout/placeholders/explanation-tells-of-it", test_explanation_tells_of_it);
  g_test_add_func ("/layout/placeholders/boxes-equal-a-fresh-layouts",
                   test_boxes_equal_a_fresh_layouts);

  return g_test_run ();
}
