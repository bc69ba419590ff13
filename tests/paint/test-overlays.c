/* Overlays and dimension lines, drawn alone so that every pixel is theirs. */

#include "paint/surd-dimension-line.h"
#include "picture.h"

#define SIDE 600
#define AT 300
#define VIEW ((SurdBounds){ 0, 0, SIDE, SIDE })

typedef struct
{
  Formula *formula;
  Picture *picture;
  SurdCanvas canvas;
} Scene;

static void
scene_clear (Scene *scene)
{
  g_object_unref (scene->canvas.text);
  cairo_destroy (scene->canvas.cr);
  cairo_surface_destroy (scene->picture);
  formula_free (scene->formula);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Scene, scene_clear)

static Scene
scene_new (const char *markup, double zoom)
{
  Picture *picture = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, SIDE, SIDE);
  cairo_t *cr = cairo_create (picture);

  return (Scene){ formula_new (markup),
                  picture,
                  { cr, pango_cairo_create_context (cr), VIEW, { AT, AT }, zoom, 1 } };
}

static void
overlay (const Scene *scene, const char *id, const char *name, gboolean with_descendants)
{
  surd_paint_overlays (&scene->canvas, formula_find (scene->formula, id), surd_overlay_find (name),
                       with_descendants);
}

/* The place is from the formula's origin. */
static guint
opacity (const Scene *scene, double x, double y)
{
  cairo_surface_flush (scene->picture);
  return picture_get_pixel (scene->picture, (int) (AT + x), (int) (AT + y)) >> 24;
}

static void
test_hairlines_are_crisp_at_any_zoom (void)
{
  static const double zooms[] = { 0.37, 1, 2.71 };

  for (gsize i = 0; i < G_N_ELEMENTS (zooms); i++)
    {
      g_auto (Scene) scene = scene_new (SPACE (a, 50, 30, 20), zooms[i]);
      guint total = 0;

      overlay (&scene, "a", "line-box", FALSE);
      for (int y = -AT; y < AT; y++)
        total += opacity (&scene, 5, y);
      g_assert_cmpuint (opacity (&scene, 5, -30 * zooms[i]), ==, 255);
      g_assert_cmpuint (opacity (&scene, 5, 20 * zooms[i]), ==, 255);
      g_assert_cmpuint (total, ==, 2 * 255);
    }
}

static void
test_descendants_are_drawn_on_request (void)
{
  g_auto (Scene) scene = scene_new (SPACE (a, 50, 30, 0) SPACE (b, 50, 60, 0), 1);

  overlay (&scene, "math", "line-box", FALSE);
  g_assert_cmpuint (opacity (&scene, 25, -30), ==, 0);
  overlay (&scene, "math", "line-box", TRUE);
  g_assert_cmpuint (opacity (&scene, 25, -30), ==, 255);
}

static void
test_spacing_follows_the_direction (void)
{
  g_auto (Scene) scene =
      scene_new ("<math id='math' dir='rtl'><mo lspace='0' rspace='40px'>+</mo></math>", 1);

  overlay (&scene, "math", "operator-spacing", TRUE);
  g_assert_cmpuint (opacity (&scene, 20, -20), >, 0);
  g_assert_cmpuint (opacity (&scene, 45, -20), ==, 0);
}

static void
test_spacing_that_is_not_applied_is_not_drawn (void)
{
  g_auto (Scene) scene = scene_new ("<msup><mi>x</mi><mo lspace='20px'>+</mo></msup>", 1);

  overlay (&scene, "math", "operator-spacing", TRUE);
  g_assert_cmpfloat (picture_sum_ink (scene.picture), ==, 0);
}

static void
test_only_assemblies_have_parts (void)
{
  g_auto (Scene) scene = scene_new (
      "<mo id='built'>(</mo>" SPACE (a, 9, 250, 200) "<mo id='plain' stretchy='false'>)</mo>", 1);

  overlay (&scene, "plain", "assembly-parts", FALSE);
  g_assert_cmpfloat (picture_sum_ink (scene.picture), ==, 0);
  overlay (&scene, "built", "assembly-parts", FALSE);
  g_assert_cmpfloat (picture_sum_ink (scene.picture), >, 2 * 450);
}

static void
test_labels_stay_in_view_and_off_the_ink (void)
{
  g_auto (Scene) scene =
      scene_new ("<mo>(</mo><mfrac><msubsup><mi>f</mi><mi>i</mi><mn>2</mn></msubsup>"
                 "<msqrt><mi>x</mi></msqrt></mfrac><mo>)</mo>",
                 1);
  Scene notes = scene;
  guint n_labels = 0;

  surd_paint (scene.canvas.cr, scene.formula->root, scene.canvas.origin,
              &(SurdPaintOptions){ { 0, 0, 0, 1 } });
  notes.picture = cairo_image_surface_create (CAIRO_FORMAT_A8, 1, 1);
  notes.canvas.cr = cairo_create (notes.picture);

  for (guint i = 0; i < scene.formula->root->styled->n_boxes; i++)
    {
      g_autoptr (SurdExplanation) why =
          surd_layout_explain (scene.formula->layout, formula_nth (scene.formula, i));

      for (guint j = 0; j < why->steps->len; j++)
        {
          const SurdStep *step = why->steps->pdata[j];
          SurdBounds label;

          if (step->dimension.box == NULL)
            continue;

          label = surd_paint_dimension_line (&notes.canvas, &step->dimension, step->name, VIEW);
          g_assert_cmpfloat (MIN (label.left, label.top), >=, 0);
          g_assert_cmpfloat (MAX (label.right, label.bottom), <=, SIDE);
          for (int y = (int) label.top; y < label.bottom; y++)
            for (int x = (int) label.left; x < label.right; x++)
              g_assert_cmphex (picture_get_pixel (scene.picture, x, y), ==, 0);
          n_labels++;
        }
    }
  g_assert_cmpuint (n_labels, >, 10);
  cairo_destroy (notes.canvas.cr);
  cairo_surface_destroy (notes.picture);
}

/* The box that is left out is the only one so tall. */
static void
test_elided_boxes_have_none (void)
{
  g_auto (Scene) scene = scene_new ("", 1);

  formula_free (scene.formula);
  scene.formula = formula_new_with (
      "<math id='math' overflow='elide'><mn>1</mn><mo>+</mo><mpadded id='a' width='900px' "
      "height='200px'><mn>2</mn></mpadded><mo>+</mo><mn>3</mn></math>",
      (FormulaOptions){ "full", .width = 600 });
  g_assert_true (formula_find (scene.formula, "a")->is_elided);

  overlay (&scene, "math", "line-box", TRUE);
  g_assert_cmpuint (opacity (&scene, 250, -200), ==, 0);
}

static void
test_zero_distance_has_arrows (void)
{
  g_auto (Scene) scene = scene_new (SPACE (a, 50, 30, 20), 1);

  surd_paint_dimension_line (&scene.canvas, &(SurdDimension){ scene.formula->root }, NULL, VIEW);
  g_assert_cmpuint (opacity (&scene, 25, 0), ==, 255);
  g_assert_cmpuint (opacity (&scene, 61, -6), >, 0);
  g_assert_cmpuint (opacity (&scene, 61, 6), >, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paint/overlays/hairlines-are-crisp-at-any-zoom",
                   test_hairlines_are_crisp_at_any_zoom);
  g_test_add_func ("/paint/overlays/descendants-are-drawn-on-request",
                   test_descendants_are_drawn_on_request);
  g_test_add_func ("/paint/overlays/spacing-follows-the-direction",
                   test_spacing_follows_the_direction);
  g_test_add_func ("/paint/overlays/spacing-that-is-not-applied-is-not-drawn",
                   test_spacing_that_is_not_applied_is_not_drawn);
  g_test_add_func ("/paint/overlays/only-assemblies-have-parts", test_only_assemblies_have_parts);
  g_test_add_func ("/paint/overlays/elided-boxes-have-none", test_elided_boxes_have_none);
  g_test_add_func ("/paint/overlays/labels-stay-in-view-and-off-the-ink",
                   test_labels_stay_in_view_and_off_the_ink);
  g_test_add_func ("/paint/overlays/zero-distance-has-arrows", test_zero_distance_has_arrows);

  return g_test_run ();
}
