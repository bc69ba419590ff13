/* Formulas on pages. The ink is in solid blocks, so its area tells what was shrunk or lost. */

#include "paint/surd-pagination.h"
#include "picture.h"

#define PAGE_SIDE 200
#define BLOCK(width, height)                                                                       \
  "<mspace width='" #width "px' height='" #height "px' mathbackground='black'/>"

typedef struct
{
  guint n_pages;
  guint n_blocks;
  double ink;
} Outcome;

/* Of @piece, @count times between @start and @end. */
static Outcome
paginate (const char *start, const char *piece, guint count, const char *end)
{
  g_autoptr (GString) text = g_string_new (start);
  g_autoptr (SurdDocument) document = NULL;
  g_autoptr (SurdLayout) layout = NULL;
  g_autoptr (SurdPagination) pagination = NULL;
  Outcome outcome = { 0 };

  for (guint i = 0; i < count; i++)
    g_string_append (text, piece);
  g_string_append (text, end);
  document = surd_document_new (text->str, text->len);
  layout = surd_layout_new (
      document, &(SurdLayoutOptions){ surd_profile_get (0), surd_font_open (MATH_FONT, NULL), 16 });
  pagination = surd_pagination_new (layout, 0, surd_document_get_n_formulas (document),
                                    (SurdPoint){ PAGE_SIDE, PAGE_SIDE });

  for (; outcome.n_pages < surd_pagination_get_n_pages (pagination); outcome.n_pages++)
    {
      g_autoptr (Picture) picture =
          cairo_image_surface_create (CAIRO_FORMAT_ARGB32, PAGE_SIDE, PAGE_SIDE);
      cairo_t *cr = cairo_create (picture);

      surd_pagination_draw (pagination, outcome.n_pages, cr);
      cairo_destroy (cr);
      outcome.ink += picture_sum_ink (picture);
      outcome.n_blocks += picture_count_pieces (picture, 128);
    }

  return outcome;
}

static void
test_formulas_fill_pages_in_turn (void)
{
  Outcome outcome = paginate ("<p>", "<math>" BLOCK (50, 70) "</math>", 5, "</p>");

  g_assert_cmpuint (outcome.n_pages, ==, 3);
  g_assert_cmpuint (outcome.n_blocks, ==, 5);
  g_assert_cmpfloat_with_epsilon (outcome.ink, 5 * 50 * 70, 20);
}

static void
test_long_row_is_broken_not_shrunk (void)
{
  Outcome outcome =
      paginate ("<math>", BLOCK (60, 20) "<mo mathcolor='transparent'>+</mo>", 6, "</math>");

  g_assert_cmpuint (outcome.n_pages, ==, 1);
  g_assert_cmpfloat_with_epsilon (outcome.ink, 6 * 60 * 20, 20);
}

static void
test_what_cannot_break_is_shrunk (void)
{
  Outcome wide = paginate ("<math>", BLOCK (1998, 100), 1, "</math>");
  Outcome tall = paginate ("<math>", BLOCK (100, 1998), 1, "</math>");

  g_assert_cmpuint (wide.n_pages + tall.n_pages, ==, 2);
  g_assert_cmpfloat_with_epsilon (wide.ink, 1998, 5);
  g_assert_cmpfloat_with_epsilon (tall.ink, 1998, 5);
}

static void
test_tall_table_is_cut_between_rows (void)
{
  Outcome outcome = paginate ("<math><mtable>", "<mtr><mtd>" BLOCK (40, 50) "</mtd></mtr>", 20,
                              "</mtable></math>");

  g_assert_cmpuint (outcome.n_pages, ==, 7);
  g_assert_cmpuint (outcome.n_blocks, ==, 20);
  g_assert_cmpfloat_with_epsilon (outcome.ink, 20 * 40 * 50, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paint/pagination/formulas-fill-pages-in-turn",
                   test_formulas_fill_pages_in_turn);
  g_test_add_func ("/paint/pagination/long-row-is-broken-not-shrunk",
                   test_long_row_is_broken_not_shrunk);
  g_test_add_func ("/paint/pagination/what-cannot-break-is-shrunk",
                   test_what_cannot_break_is_shrunk);
  g_test_add_func ("/paint/pagination/tall-table-is-cut-between-rows",
                   test_tall_table_is_cut_between_rows);

  return g_test_run ();
}
