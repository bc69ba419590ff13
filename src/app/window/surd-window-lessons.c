/* The Examples menu: short lessons on the layout rules, each of which opens ready to be read. */

#include "app/window/surd-window-private.h"

#include <glib/gi18n.h>

#include "app/model/surd-settings.h"

typedef struct
{
  const char *name; /* of its file in data/examples */
  const char *title;
  const char *overlays[4];
  gboolean on_all_boxes;
} Lesson;

static const Lesson lessons[] = {
  { "ink-and-line", N_ ("Ink and Line Metrics"), { "line-box", "ink-box", "baseline" } },
  { "italic-correction", N_ ("Italic Correction"), { "line-box", "italic-correction" } },
  { "operator-form", N_ ("Operator Form and Spacing"), { "operator-spacing" }, TRUE },
  { "embellished-operators", N_ ("Embellished Operators"), { "line-box", "operator-spacing" } },
  { "stretching", N_ ("Stretching"), { "ink-box", "math-axis" } },
  { "assemblies", N_ ("Glyph Assemblies"), { "assembly-parts" }, TRUE },
  { "fractions", N_ ("Fractions"), { "line-box", "baseline", "math-axis" } },
  { "script-levels", N_ ("Script Levels and Cramping"), { "baseline" }, TRUE },
  { "limits", N_ ("Limits"), { "line-box", "baseline" } },
  { "radicals", N_ ("Radicals"), { "line-box", "baseline" } },
  { "accents", N_ ("Accents"), { "top-accent-attachment" }, TRUE },
  { "tables", N_ ("Tables"), { "line-box", "baseline" } },
  { "right-to-left", N_ ("Right to Left"), { "line-box", "baseline" } },
};

static void
open_lesson (GSimpleAction *action, GVariant *name, gpointer window)
{
  GSettings *settings = surd_settings_get ();

  for (const Lesson *lesson = lessons; lesson < lessons + G_N_ELEMENTS (lessons); lesson++)
    if (g_str_equal (lesson->name, g_variant_get_string (name, NULL)))
      {
        g_autoptr (SurdModel) model = surd_model_new_lesson (lesson->name, _ (lesson->title));

        g_settings_set_strv (settings, "overlays", lesson->overlays);
        g_settings_set_boolean (settings, "overlay-all-boxes", lesson->on_all_boxes);
        g_settings_set_boolean (settings, "show-inspector", TRUE);
        g_settings_set_string (settings, "inspector-page", "why");
        surd_window_show_model (window, model);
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
