/* Over generated formulas, every box has an explanation, and it agrees with the picture. */

#include <math.h>
#include <string.h>

#include "generator.h"
#include "layout/surd-layout.h"

#define N_SEEDS 120
#define DEPTH 8

typedef struct
{
  const char *text;
  const char *profile;
  SurdLayout *layout;
  guint n_shifts;
} Check;

static void
require (const Check *check, const SurdBox *box, gboolean holds, const char *what)
{
  g_assert (box != NULL);
  if (!holds)
    g_error ("In %s, %s at byte %zu: %s\n%s", check->profile, surd_styled_get_name (box->styled),
             surd_node_get_range (box->styled->node).start, what, check->text);
}

static gboolean
is_near (double a, double b)
{
  return fabs (a - b) < 1e-9;
}

static void
check_arithmetic (const Check *check, const SurdBox *box, const SurdStep *step)
{
  guint n_chosen = 0;
  double chosen = 0;

  for (guint i = 0; i < step->terms->len; i++)
    {
      const SurdStepTerm *term = &g_array_index (step->terms, SurdStepTerm, i);

      n_chosen += term->chosen;
      chosen += term->chosen ? term->value : 0;
      require (check, box, step->choice != SURD_CHOICE_LARGEST || term->value <= step->value,
               "a larger term lost");
      require (check, box, step->choice != SURD_CHOICE_SMALLEST || term->value >= step->value,
               "a smaller term lost");
      require (check, box,
               term->constant == SURD_NO_CONSTANT ||
                   strstr (term->name, surd_constant_get_name (term->constant)) != NULL,
               "a term does not name its constant");
    }

  if (step->choice != SURD_CHOICE_NONE)
    require (check, box,
             is_near (chosen, step->value) && (n_chosen == 1 || step->choice == SURD_CHOICE_SUM),
             "the chosen terms do not give the value");
}

/* A child off its parent's baseline must be told why, unless the parent moves all its content. */
static gboolean
needs_a_stated_shift (const SurdBox *box)
{
  const SurdBox *parent = surd_box_get_parent (box);

  return parent != NULL && box->offset.y != 0 &&
         (surd_element_is (parent->styled->element, SURD_ELEMENT_IS_SCRIPTED) ||
          parent->styled->element == SURD_ELEMENT_MFRAC ||
          parent->styled->element == SURD_ELEMENT_MROOT);
}

static void
check_box (Check *check, const SurdBox *box)
{
  g_autoptr (SurdExplanation) explanation = surd_layout_explain (check->layout, box);
  gboolean has_own_shift = FALSE;
  gboolean has_font_size = FALSE;

  for (guint i = 0; i < explanation->steps->len; i++)
    {
      const SurdStep *step = explanation->steps->pdata[i];
      const SurdDimension *dimension = &step->dimension;

      require (check, box, *step->name != '\0' && step->rule != NULL && isfinite (step->value),
               "a step lacks a name, a rule or a value");
      require (check, box,
               step->unit != SURD_UNIT_NONE || step->text != NULL ||
                   g_str_has_prefix (step->name, "U+"),
               "a step says nothing");
      require (check, box,
               step->topic != SURD_TOPIC_DEPARTURE || g_str_equal (check->profile, "chromium"),
               "a departure is out of its profile");
      check_arithmetic (check, box, step);
      has_font_size |=
          g_str_equal (step->name, "Font size") && step->value == box->styled->style.font_size;

      if (dimension->box != NULL)
        require (check, box,
                 is_near (fabs (dimension->to - dimension->from), fabs (step->value)) ||
                     g_str_equal (step->name, "Size of the glyph"),
                 step->name);

      if (dimension->is_shift)
        {
          require (check, box, is_near (surd_box_get_offset (dimension->box).y, -dimension->to),
                   "a stated shift is not the real offset");
          has_own_shift |= dimension->box == box;
          check->n_shifts++;
        }
    }

  require (check, box, has_font_size, "the font size is not explained");
  require (check, box, has_own_shift || !needs_a_stated_shift (box), "the shift is not explained");

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    check_box (check, surd_box_get_child (box, i));
}

static GArray *
append_geometry (GArray *numbers, const SurdBox *box)
{
  SurdPoint offset = surd_box_get_offset (box);
  const double own[] = { offset.x, offset.y, box->metrics.width, box->metrics.ascent,
                         box->metrics.descent };

  g_array_append_vals (numbers, own, G_N_ELEMENTS (own));
  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    append_geometry (numbers, surd_box_get_child (box, i));

  return numbers;
}

static void
test_explanations (void)
{
  guint n_shifts = 0;

  for (guint seed = 0; seed < count_seeds (N_SEEDS); seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);
      g_autofree char *text = generate (random, "formula", DEPTH);
      g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));

      for (guint p = 0; p < SURD_N_PROFILES; p++)
        {
          SurdLayoutOptions options = { surd_profile_get (p), surd_font_get_default (NULL), 20,
                                        .width = seed % 2 == 0 ? 0 : 40 + seed % 200 };
          g_autoptr (SurdLayout) layout = surd_layout_new (document, &options);
          const SurdBox *formula = surd_layout_get_formula (layout, 0);
          g_autoptr (GArray) before =
              append_geometry (g_array_new (FALSE, FALSE, sizeof (double)), formula);
          g_autoptr (GArray) after = g_array_new (FALSE, FALSE, sizeof (double));
          Check check = { text, options.profile->name, layout };

          check_box (&check, formula);
          append_geometry (after, formula);
          require (&check, formula,
                   memcmp (before->data, after->data, before->len * sizeof (double)) == 0,
                   "explaining moved a box");
          n_shifts += check.n_shifts;
        }
    }

  g_test_message ("%u stated shifts were compared", n_shifts);
  g_assert_cmpuint (n_shifts, >, count_seeds (N_SEEDS));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/properties/explanations/agree-with-the-picture", test_explanations);

  return g_test_run ();
}
