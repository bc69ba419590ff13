#include "app/inspector/surd-font-page.h"

#include <glib/gi18n.h>

#include "app/inspector/surd-constant-row.h"
#include "app/inspector/surd-explainer.h"
#include "app/inspector/surd-wording.h"
#include "app/widgets/surd-list-box.h"

/* The MATH table keeps each topic's constants together. */
static const struct
{
  SurdConstant first;
  const char *title;
} topics[] = {
  { SURD_CONSTANT (SCRIPT_PERCENT_SCALE_DOWN), N_ ("General") },
  { SURD_CONSTANT (ACCENT_BASE_HEIGHT), N_ ("Accents") },
  { SURD_CONSTANT (SUBSCRIPT_SHIFT_DOWN), N_ ("Subscripts and Superscripts") },
  /* Translators: what stands under and over a sum, and not the limit of a sequence. */
  { SURD_CONSTANT (UPPER_LIMIT_GAP_MIN), N_ ("Limits") },
  { SURD_CONSTANT (STACK_TOP_SHIFT_UP), N_ ("Fractions Without a Bar") },
  { SURD_CONSTANT (STRETCH_STACK_TOP_SHIFT_UP), N_ ("Over and Under Stretched Operators") },
  { SURD_CONSTANT (FRACTION_NUMERATOR_SHIFT_UP), N_ ("Fractions") },
  { SURD_CONSTANT (OVERBAR_VERTICAL_GAP), N_ ("Overbars and Underbars") },
  { SURD_CONSTANT (RADICAL_VERTICAL_GAP), N_ ("Radicals") },
};

struct _SurdFontPage
{
  AdwBin parent_instance;

  GtkEditable *search_entry;
  GtkWidget *reset_all_button;
  GtkWidget *fallback_note;
  GtkScrolledWindow *scroller;
  GtkListBox *constants;

  SurdRendering *rendering;
  SurdExplainer *explainer;
  SurdConstantRow *rows[SURD_N_CONSTANTS]; /* made when the page is first shown */
  guint64 used;                            /* by the selected box */
};

G_DEFINE_FINAL_TYPE (SurdFontPage, surd_font_page, ADW_TYPE_BIN)

static SurdConstant
get_constant (GtkListBoxRow *row)
{
  return surd_constant_row_get_constant (SURD_CONSTANT_ROW (row));
}

static gboolean
is_used (SurdFontPage *self, GtkListBoxRow *row)
{
  return (self->used >> get_constant (row) & 1) != 0;
}

static const char *
get_topic (GtkListBoxRow *row)
{
  guint i = G_N_ELEMENTS (topics) - 1;

  while (topics[i].first > get_constant (row))
    i--;
  return _ (topics[i].title);
}

static const char *
get_heading (SurdFontPage *self, GtkListBoxRow *row)
{
  return is_used (self, row) ? _ ("Used by the Selected Box") : get_topic (row);
}

static void
head_row (GtkListBoxRow *row, GtkListBoxRow *before, gpointer self)
{
  const char *heading = get_heading (self, row);

  surd_list_box_row_set_heading (
      row, before == NULL || !g_str_equal (heading, get_heading (self, before)) ? heading : NULL);
}

static int
compare_rows (GtkListBoxRow *a, GtkListBoxRow *b, gpointer self)
{
  if (is_used (self, a) != is_used (self, b))
    return is_used (self, a) ? -1 : 1;
  return (int) get_constant (a) - (int) get_constant (b);
}

/* Each word that is searched for must be in the constant's name or its topic. */
static gboolean
matches_search (GtkListBoxRow *row, gpointer self)
{
  g_autofree char *query =
      g_utf8_casefold (gtk_editable_get_text (SURD_FONT_PAGE (self)->search_entry), -1);
  g_auto (GStrv) words = g_strsplit (query, " ", -1);
  g_autofree char *text =
      g_strjoin (" ", surd_constant_get_name (get_constant (row)), get_topic (row), NULL);
  g_autofree char *folded = g_utf8_casefold (text, -1);

  for (guint i = 0; words[i] != NULL; i++)
    if (strstr (folded, words[i]) == NULL)
      return FALSE;
  return TRUE;
}

static void
reset_all (SurdFontPage *self)
{
  surd_rendering_reset_constants (self->rendering);
}

static void
update (SurdFontPage *self)
{
  const SurdExplanation *explanation = surd_explainer_get_explanation (self->explainer);
  const SurdBox *box = surd_rendering_get_selected_box (self->rendering);
  SurdFont *font = surd_rendering_get_font (self->rendering);
  guint64 used = explanation != NULL ? explanation->constants_used : 0;

  if (font == NULL)
    return;
  if (box == NULL)
    box = surd_rendering_get_current_formula (self->rendering);

  for (SurdConstant constant = 0; constant < SURD_N_CONSTANTS; constant++)
    {
      if (self->rows[constant] == NULL)
        {
          self->rows[constant] = surd_constant_row_new (self->rendering, constant);
          gtk_list_box_append (self->constants, GTK_WIDGET (self->rows[constant]));
        }
      surd_constant_row_update (self->rows[constant], box == NULL || surd_wording_is_in_ems ()
                                                          ? 0
                                                          : box->styled->style.font_size);
    }
  gtk_widget_set_visible (self->fallback_note,
                          !surd_face_has_math_table (surd_font_get_face (font)));
  gtk_widget_set_sensitive (self->reset_all_button,
                            surd_rendering_count_changed_constants (self->rendering) > 0);

  if (used != self->used)
    {
      self->used = used;
      gtk_list_box_invalidate_sort (self->constants);
      gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (self->scroller), 0);
    }
}

static void
surd_font_page_dispose (GObject *object)
{
  SurdFontPage *self = SURD_FONT_PAGE (object);

  g_clear_object (&self->explainer);
  g_clear_object (&self->rendering);

  G_OBJECT_CLASS (surd_font_page_parent_class)->dispose (object);
}

static void
surd_font_page_class_init (SurdFontPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = surd_font_page_dispose;

  gtk_widget_class_set_css_name (widget_class, "fontpage");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/inspector/surd-font-page.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdFontPage, search_entry);
  gtk_widget_class_bind_template_child (widget_class, SurdFontPage, reset_all_button);
  gtk_widget_class_bind_template_child (widget_class, SurdFontPage, fallback_note);
  gtk_widget_class_bind_template_child (widget_class, SurdFontPage, scroller);
  gtk_widget_class_bind_template_child (widget_class, SurdFontPage, constants);
  gtk_widget_class_bind_template_callback (widget_class, reset_all);
}

static void
surd_font_page_init (SurdFontPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_list_box_set_sort_func (self->constants, compare_rows, self, NULL);
  gtk_list_box_set_filter_func (self->constants, matches_search, self, NULL);
  gtk_list_box_set_header_func (self->constants, head_row, self, NULL);
  g_signal_connect_object (self->search_entry, "changed",
                           G_CALLBACK (gtk_list_box_invalidate_filter), self->constants,
                           G_CONNECT_SWAPPED);
}

void
surd_font_page_set_rendering (SurdFontPage *self, SurdRendering *rendering)
{
  self->rendering = g_object_ref (rendering);
  self->explainer = surd_explainer_new (rendering, GTK_WIDGET (self));
  g_signal_connect_swapped (self->explainer, "explained", G_CALLBACK (update), self);
}
