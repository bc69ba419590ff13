/* Finds the cause of each difference by experiment: one profile is turned into the other a switch
 * at a time, and the switch at which a difference first shows is its cause. */

#include "config.h"

#include "check/surd-differences.h"

#include <glib/gi18n-lib.h>

#include "check/surd-comparison.h"

/* Each experiment lays the formula out afresh. This bounds the boxes of all of them together. */
#define MAX_BOXES_TRIED 60000

/* The switch that makes most of a difference is its cause, and not the one that then tips it over
 * the threshold. */
#define TRIAL_TOLERANCE 0.6

#define SWITCH(name) G_STRUCT_OFFSET (SurdProfile, name)

/* Each sentence takes the title of the profile that has the switch on. */
static const struct
{
  glong offset;
  const char *sentence;
} switches[] = {
  /* Translators: in each of these sentences, the first %s names a profile. */
  { SWITCH (breaks_lines), N_ ("Only %s breaks lines.") },
  { SWITCH (draws_content), N_ ("Only %s draws Content MathML.") },
  { SWITCH (has_all_presentation), N_ ("Only %s has the markup that MathML Core dropped.") },
  { SWITCH (inherits_attributes), N_ ("Only %s inherits attributes from mstyle and math.") },
  { SWITCH (allows_negative_width), N_ ("Only %s allows a negative width.") },
  { SWITCH (reads_all_attributes),
    N_ ("Only %s has the attributes and defaults that MathML Core dropped.") },
  { SWITCH (trims_token_text),
    N_ ("There is white space in the token, which only %s trims before looking it up.") },
  { SWITCH (substitutes_characters),
    N_ ("Only %s replaces the typed character with the mathematical one.") },
  { SWITCH (attaches_accents),
    N_ ("Only %s recognizes an accent by its character, and fits it to its base.") },
  { SWITCH (always_stretches), N_ ("Only %s stretches what the font has no larger forms of.") },
  { SWITCH (spaces_as_tex), N_ ("Only %s follows TeX’s rules for spaces and sizes.") },
  { SWITCH (uses_math_features), N_ ("Only %s uses the font’s forms for scripts and accents.") },
  { SWITCH (sets_scripts_by_glyph), N_ ("Only %s fits scripts to the shape of their base.") },
  { SWITCH (measures_ink), N_ ("Only %s measures fractions, radicals and scripts by their ink.") },
  { SWITCH (form_from_own_siblings),
    N_ ("%s takes an operator’s form from the siblings of the mo itself.") },
  { SWITCH (solidus_has_medium_space), N_ ("%s puts space round “/”.") },
  { SWITCH (operators_take_widest_width),
    N_ ("%s gives a stretchy operator the width of its widest form.") },
  { SWITCH (operators_keep_unstretched_width),
    N_ ("%s keeps a stretched operator’s box at its ordinary width.") },
  { SWITCH (text_has_no_italic_correction), N_ ("%s gives text no italic correction.") },
  { SWITCH (italic_has_upright_ink), N_ ("%s measures an italic letter as the upright one.") },
  { SWITCH (rows_include_baseline), N_ ("%s makes every row reach its baseline.") },
  { SWITCH (ignores_top_accent_attachment),
    N_ ("%s ignores where the font says to attach an accent.") },
  { SWITCH (scripts_sized_without_italic_correction),
    N_ ("%s leaves the italic correction out of the width of scripts.") },
  { SWITCH (ink_is_margin_box), N_ ("%s measures boxes where MathML Core measures ink.") },
  { SWITCH (scripts_enclosed_on_own_side),
    N_ ("%s makes room for a script on its own side of the baseline only.") },
  { SWITCH (index_raised_by_surd_height), N_ ("%s raises an index by the height of the surd.") },
};

G_STATIC_ASSERT (sizeof (SurdProfile) - SWITCH (trims_token_text) <
                 G_N_ELEMENTS (switches) * sizeof (gboolean) + sizeof (gpointer));

/* For each kind, the attributes that may bring it about, the likeliest first. */
static const struct
{
  const char *title;
  const char *attributes;
} kinds[SURD_N_DIFFERENCE_KINDS] = {
  /* Translators: this and the next are kinds of difference between two profiles. */
  [SURD_DIFFERENCE_DRAWN] = { N_ ("Drawing"), "frame rowlines columnlines linethickness "
                                              "lquote rquote selection overflow" },
  [SURD_DIFFERENCE_SCHEMA] = { N_ ("Layout"), "bevelled" },
  [SURD_DIFFERENCE_CHARACTER] = { N_ ("Character"), "mathvariant fontweight fontstyle" },
  [SURD_DIFFERENCE_SLANT] = { N_ ("Italic or Upright"), "mathvariant fontstyle" },
  [SURD_DIFFERENCE_COLOR] = { N_ ("Colour"), "color background" },
  [SURD_DIFFERENCE_FONT_SIZE] = { N_ ("Font Size"), "fontsize mathsize scriptsizemultiplier "
                                                    "scriptminsize accent accentunder" },
  [SURD_DIFFERENCE_DISPLAY_STYLE] = { N_ ("Display Style"), "mode" },
  [SURD_DIFFERENCE_LIMITS] = { N_ ("Limits"), "movablelimits" },
  [SURD_DIFFERENCE_STRETCH] = { N_ ("Stretching"), "minsize maxsize stretchy largeop symmetric" },
  [SURD_DIFFERENCE_SPACING] = { N_ ("Spacing"),
                                "lspace rspace columnspacing rowspacing columnwidth equalcolumns "
                                "equalrows width height depth form" },
  [SURD_DIFFERENCE_ALIGNMENT] = { N_ ("Alignment"), "columnalign rowalign align groupalign" },
  [SURD_DIFFERENCE_POSITION] = { N_ ("Position"), "numalign denomalign subscriptshift "
                                                  "superscriptshift align voffset lspace" },
  [SURD_DIFFERENCE_LINE_BREAK] = { N_ ("Line Break"), "linebreak" },
};

const char *
surd_difference_kind_get_title (SurdDifferenceKind kind)
{
  return _ (kinds[kind].title);
}

static gboolean
is_on (const SurdProfile *profile, guint index)
{
  return G_STRUCT_MEMBER (gboolean, profile, switches[index].offset);
}

static SurdAttribute
find_attribute (const SurdNode *node, SurdDifferenceKind kind)
{
  g_auto (GStrv) names = g_strsplit (kinds[kind].attributes, " ", -1);

  for (guint i = 0; names[i] != NULL; i++)
    if (surd_node_get_attribute (node, surd_attribute_from_name (names[i])) != NULL)
      return surd_attribute_from_name (names[i]);
  return SURD_ATTRIBUTE_UNKNOWN;
}

static gboolean
hands_down (const SurdNode *ancestor, const SurdNode *node, gboolean by_inheritance)
{
  if (by_inheritance)
    return ancestor != node &&
           (ancestor->element == SURD_ELEMENT_MSTYLE || ancestor->element == SURD_ELEMENT_MATH);
  return ancestor == node || (node->element == SURD_ELEMENT_MTD &&
                              (ancestor == node->parent || ancestor == node->parent->parent));
}

/* Names the attribute, and moves the blame to the element that has it. */
static void
blame_attribute (SurdDifference *difference, gboolean by_inheritance, const char *title)
{
  for (const SurdNode *node = difference->element; node != NULL; node = node->parent)
    {
      SurdAttribute attribute = hands_down (node, difference->element, by_inheritance)
                                    ? find_attribute (node, difference->kind)
                                    : SURD_ATTRIBUTE_UNKNOWN;

      if (attribute == SURD_ATTRIBUTE_UNKNOWN)
        continue;

      difference->element = node;
      difference->cause = g_strdup_printf (
          /* Translators: a profile, an attribute and its value. */
          by_inheritance ? _ ("Only %1$s passes %2$s=\"%3$s\" down to the elements within.")
                         /* Translators: a profile, an attribute and its value. */
                         : _ ("Only %1$s reads %2$s=\"%3$s\" here, which is not in MathML Core."),
          title, surd_attribute_get_name (attribute), surd_node_get_attribute (node, attribute));
      return;
    }
}

static void
name_cause (SurdDifference *difference, guint index, const char *title)
{
  const SurdNode *element = difference->element;
  glong offset = switches[index].offset;

  if (offset == SWITCH (has_all_presentation) &&
      surd_element_is (element->element, SURD_ELEMENT_IS_PRESENTATION))
    difference->cause = g_strdup_printf (_ ("The element %s is not in MathML Core."),
                                         surd_node_get_local_name (element));
  else if (offset == SWITCH (reads_all_attributes) || offset == SWITCH (inherits_attributes))
    blame_attribute (difference, offset == SWITCH (inherits_attributes), title);

  if (difference->cause == NULL)
    {
      GString *sentence = g_string_new (_ (switches[index].sentence));

      g_string_replace (sentence, "%s", title, 1);
      difference->cause = g_string_free (sentence, FALSE);
    }
}

/* Returns how many are left without a cause. */
static guint
explain (GArray *differences, const SurdComparison *trial, guint index, const char *title)
{
  guint n_left = 0;

  for (guint i = 0; i < differences->len; i++)
    {
      SurdDifference *difference = &g_array_index (differences, SurdDifference, i);

      if (difference->cause != NULL)
        continue;
      if (surd_comparison_get_kinds (trial, difference->element) & 1U << difference->kind)
        name_cause (difference, index, title);
      else
        n_left++;
    }
  return n_left;
}

static void
find_causes (GArray *differences,
             SurdDocument *document,
             guint index,
             SurdLayout *from,
             const SurdProfile *to)
{
  SurdLayoutOptions options = *surd_layout_get_options (from);
  const SurdProfile *start = options.profile;
  SurdProfile hybrid = *start;
  guint n_trials = MAX_BOXES_TRIED / surd_layout_get_formula (from, index)->styled->n_boxes;
  guint n_left = differences->len;

  options.profile = &hybrid;
  for (guint i = 0; i < G_N_ELEMENTS (switches) && n_left > 0 && n_trials > 0; i++)
    if (is_on (start, i) != is_on (to, i))
      {
        g_autoptr (SurdLayout) layout = NULL;
        g_auto (SurdComparison) keen = { 0 };
        g_auto (SurdComparison) trial = { 0 };
        const char *title = _ ((is_on (to, i) ? to : start)->title);

        G_STRUCT_MEMBER (gboolean, &hybrid, switches[i].offset) = is_on (to, i);
        layout = surd_layout_new (document, &options);
        surd_comparison_init (&keen, index, from, layout, TRIAL_TOLERANCE);
        surd_comparison_init (&trial, index, from, layout, 1);
        explain (differences, &keen, i, title);
        n_left = explain (differences, &trial, i, title);
        n_trials--;
      }
}

/* The side to start from is the one with more of MathML, or else with fewer departures, so that
 * the causes do not depend on which is on the left. */
static gboolean
starts_from_other (const SurdProfile *one, const SurdProfile *other)
{
  for (guint i = 0; i < G_N_ELEMENTS (switches); i++)
    if (is_on (one, i) != is_on (other, i))
      return is_on (other, i) == (switches[i].offset < SWITCH (text_has_no_italic_correction));
  return FALSE;
}

static int
compare_places (gconstpointer a, gconstpointer b)
{
  const SurdDifference *one = a;
  const SurdDifference *other = b;
  gsize first = surd_node_get_range (one->element).start;
  gsize second = surd_node_get_range (other->element).start;

  return first != second ? (first > second) - (first < second)
                         : (int) one->kind - (int) other->kind;
}

/* Blame that was moved to an ancestor may have come from several elements. */
static void
drop_repeats (GArray *differences)
{
  guint n_kept = 0;

  for (guint i = 0; i < differences->len; i++)
    {
      SurdDifference difference = g_array_index (differences, SurdDifference, i);

      if (n_kept > 0 && compare_places (&difference, &g_array_index (differences, SurdDifference,
                                                                     n_kept - 1)) == 0)
        continue;
      g_array_index (differences, SurdDifference, i) =
          g_array_index (differences, SurdDifference, n_kept);
      g_array_index (differences, SurdDifference, n_kept++) = difference;
    }
  g_array_set_size (differences, n_kept);
}

GArray *
surd_find_differences (SurdDocument *document, guint index, SurdLayout *one, SurdLayout *other)
{
  g_auto (SurdComparison) comparison = { 0 };
  gboolean is_reversed;

  surd_comparison_init (&comparison, index, one, other, 1);
  is_reversed = starts_from_other (comparison.profile[0], comparison.profile[1]);
  find_causes (comparison.differences, document, index, is_reversed ? other : one,
               comparison.profile[!is_reversed]);
  g_array_sort (comparison.differences, compare_places);
  drop_repeats (comparison.differences);
  return g_steal_pointer (&comparison.differences);
}
