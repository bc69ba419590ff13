/* The Examples menu: short lessons on the layout rules, each of which opens ready to be read. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"
#include "app/window/surd-own-overlays.h"

typedef struct
{
  const char *name; /* of its file in data/examples */
  const char *title;
  const char *text; /* shown as a comment above its markup */
  const char *overlays[4];
  gboolean on_all_boxes;
} Lesson;

static const Lesson lessons[] = {
  { "ink-and-line",
    N_ ("Ink and Line Metrics"),
    /* Translators: the text of a lesson. It is wrapped to fit, so break only between paragraphs. */
    N_ ("A box has two heights. Its ink is what it draws. Its line box is the room "
        "that it takes.\n\n"
        "For a letter they are the same. Padding adds to the line box and not to the "
        "ink, and brackets and scripts go by the ink.\n\n"
        "Try: change the padding, and watch the brackets stay as they are."),
    { "line-box", "ink-box", "baseline" } },
  { "italic-correction",
    N_ ("Italic Correction"),
    N_ ("A slanted letter leans out of its box. The font says by how much: its italic "
        "correction.\n\n"
        "A superscript moves out by that much and a subscript does not. A large "
        "operator is the other way round: its subscript is tucked in.\n\n"
        "Try: switch to the Chromium profile, which gives letters no italic correction."),
    { "line-box", "italic-correction" } },
  { "operator-form",
    N_ ("Operator Form and Spacing"),
    N_ ("An operator is prefix if it is first in its row, postfix if it is last, and "
        "otherwise infix. The dictionary gives each form its own spacing.\n\n"
        "The first minus is a sign, and sits close. The second is a subtraction.\n\n"
        "Try: delete the mrow’s tags. The sign is then no longer first, and is spaced "
        "as a subtraction."),
    { "operator-spacing" },
    TRUE },
  { "embellished-operators",
    N_ ("Embellished Operators"),
    N_ ("An operator with scripts on it is still an operator: an embellished one. The "
        "space goes round the whole of it, and the whole of it stretches with its "
        "row.\n\n"
        "Try: change the first mo to an mi, and see the msub lose its spacing."),
    { "line-box", "operator-spacing" } },
  { "stretching",
    N_ ("Stretching"),
    N_ ("Why is this bracket so tall? A stretchy operator covers everything in its "
        "row, not just what it encloses. Here the fraction is in the same row.\n\n"
        "Try: put an mrow round (x), as there is round (y)."),
    { "ink-box", "math-axis" } },
  { "assemblies",
    N_ ("Glyph Assemblies"),
    N_ ("A font has a few ready sizes of each bracket. Past the largest, the bracket "
        "is assembled from ends, perhaps a middle, and extenders that repeat. The "
        "parts overlap so that the size comes out exactly.\n\n"
        "Try: make the height 1em, 2em, then 6em."),
    { "assembly-parts" },
    TRUE },
  { "fractions",
    N_ ("Fractions"),
    N_ ("The bar lies on the math axis. The numerator rises by the font’s usual shift, "
        "unless it is so deep that it would come too near the bar. Then the least gap "
        "decides.\n\n"
        "Try: select the second fraction, and compare which term wins. Then change a "
        "constant on the Font page."),
    { "line-box", "baseline", "math-axis" } },
  { "script-levels",
    N_ ("Script Levels and Cramping"),
    N_ ("Each script is one level deeper than its base, and smaller by a factor from "
        "the font.\n\n"
        "Under a radical or in a denominator, a box is also cramped: its superscripts "
        "rise less. Compare the two squares.\n\n"
        "Try: add scriptlevel=\"0\" to the n."),
    { "baseline" },
    TRUE },
  { "limits",
    N_ ("Limits"),
    N_ ("Why did my limits move? A sum has movable limits. Outside display style they "
        "go to the side, and the sign stays small, so that the formula fits in a line "
        "of text.\n\n"
        "Try: add display=\"block\" to math, or movablelimits=\"false\" to the first "
        "mo."),
    { "line-box", "baseline" } },
  { "radicals",
    N_ ("Radicals"),
    N_ ("The surd must cover the ink of the base, a gap and the overbar. It is the "
        "first of the font’s sizes that does.\n\n"
        "The index is kerned into the surd, and raised by a part of the radical’s "
        "height.\n\n"
        "Try: add displaystyle=\"false\" to the mroot for a smaller gap."),
    { "line-box", "baseline" } },
  { "accents",
    N_ ("Accents"),
    N_ ("With accent=\"true\", an overscript keeps its size and sits close on its "
        "base. The font marks the point of each glyph at which an accent belongs: its "
        "top accent attachment.\n\n"
        "An accent that is stretchy grows to the width of its base.\n\n"
        "Try: delete accent=\"true\"."),
    { "top-accent-attachment" },
    TRUE },
  { "tables",
    N_ ("Tables"),
    N_ ("A column is as wide as its widest cell. The cells of a row share a baseline, "
        "and the row is as high as they need. The whole table is centred on the math "
        "axis.\n\n"
        "Try: shorten 1000, and see which cell then sets the column’s width."),
    { "line-box", "baseline" } },
  { "right-to-left",
    N_ ("Right to Left"),
    N_ ("With dir=\"rtl\", a row runs from the right, as Arabic mathematics does. "
        "Scripts go to the left, and brackets, relations and radicals are mirrored. "
        "The markup keeps its logical order.\n\n"
        "Try: change rtl to ltr."),
    { "line-box", "baseline" } },
};

static void
open_lesson (GSimpleAction *action, GVariant *name, gpointer window)
{
  GSettings *settings = surd_settings_get ();

  for (const Lesson *lesson = lessons; lesson < lessons + G_N_ELEMENTS (lessons); lesson++)
    if (g_str_equal (lesson->name, g_variant_get_string (name, NULL)))
      {
        g_autoptr (SurdModel) model =
            surd_model_new_lesson (lesson->name, _ (lesson->title), _ (lesson->text));

        g_settings_set_boolean (settings, "show-inspector", TRUE);
        g_settings_set_string (settings, "inspector-page", "why");
        surd_window_show_model (window, model);
        surd_give_own_overlays (GTK_WIDGET (SURD_WINDOW (window)->page), lesson->overlays,
                                lesson->on_all_boxes);
      }
}

void
surd_window_add_lessons (SurdWindow *self)
{
  g_action_map_add_action_entries (G_ACTION_MAP (self),
                                   &(GActionEntry){ "open-lesson", open_lesson, "s" }, 1, self);

  for (guint i = 0; i < G_N_ELEMENTS (lessons); i++)
    {
      g_autofree char *action = g_strconcat ("win.open-lesson::", lessons[i].name, NULL);

      g_menu_append (self->lessons_menu, _ (lessons[i].title), action);
    }
}
