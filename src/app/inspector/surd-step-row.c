#include "app/inspector/surd-step-row.h"

#include <glib/gi18n.h>

#include "app/inspector/surd-wording.h"
#include "app/widgets/surd-css-class.h"
#include "app/widgets/surd-labels.h"

#define MAX_TERMS 12 /* beyond which only the winner is listed */

struct _SurdStepRow
{
  GtkListBoxRow parent_instance;

  GtkLabel *name;
  GtkLabel *value;
  GtkLabel *text;
  GtkLabel *choice;
  GtkWidget *terms;
  GtkLabel *omitted;
  GtkLabel *links;
  GtkLabel *rule;

  const SurdStep *step;
  GPtrArray *targets; /* the boxes of the links, whose addresses are indices in this */
};

G_DEFINE_FINAL_TYPE (SurdStepRow, surd_step_row, GTK_TYPE_LIST_BOX_ROW)

static guint box_chosen_signal;

static const char *const choices[] = {
  /* Translators: this and the next two head a list of lengths. */
  [SURD_CHOICE_LARGEST] = N_ ("The largest of"),
  [SURD_CHOICE_SMALLEST] = N_ ("The smallest of"),
  [SURD_CHOICE_SUM] = N_ ("The sum of"),
};

static gboolean
follow_link (SurdStepRow *self, const char *address)
{
  guint64 index = g_ascii_strtoull (address, NULL, 10);

  if (index < self->targets->len)
    g_signal_emit (self, box_chosen_signal, 0, self->targets->pdata[index]);
  return TRUE;
}

static void
append_link (SurdStepRow *self, GString *markup, const SurdBox *target)
{
  g_autofree char *name = surd_wording_for_link (surd_box_get_element (target));
  g_autofree char *link =
      g_markup_printf_escaped ("→\u00A0<a href=\"%u\">%s</a>", self->targets->len, name);

  g_string_append (markup, link);
  g_ptr_array_add (self->targets, (gpointer) target);
}

static char *
describe_constant (const SurdStepTerm *term, gboolean is_fallback, double font_size)
{
  const char *name = surd_constant_get_name (term->constant);
  g_autofree char *value = surd_constant_is_percentage (term->constant)
                               ? surd_wording_for_percentage (term->constant_value)
                               : surd_wording_for_length (term->constant_value, font_size);

  if (is_fallback)
    /* Translators: a constant's name and its value, for a font that lacks it. */
    return g_strdup_printf (_ ("%1$s = %2$s, Core’s fallback"), name, value);
  if (g_str_equal (term->name, name))
    return NULL;
  return g_strdup_printf ("%s = %s", name, value);
}

static char *
mark_up_term (SurdStepRow *self, const SurdStepTerm *term, gboolean is_fallback, double font_size)
{
  g_autofree char *name = surd_wording_to_markup (term->name);
  g_autofree char *constant =
      term->constant != SURD_NO_CONSTANT ? describe_constant (term, is_fallback, font_size) : NULL;
  GString *markup = g_string_new (name);

  if (term->box != NULL)
    append_link (self, g_string_append_c (markup, ' '), term->box);
  if (constant != NULL)
    {
      g_autofree char *note = surd_wording_to_markup (constant);

      g_string_append_printf (markup, "\n<span size=\"90%%\" alpha=\"70%%\">%s</span>", note);
    }
  return g_string_free (markup, FALSE);
}

/* A sign, the term and its value. */
static GtkWidget *
add_term_line (SurdStepRow *self)
{
  GtkWidget *line = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 4);
  GtkWidget *name = surd_paragraph_new (NULL);

  g_object_set (name, "use-markup", TRUE, "hexpand", TRUE, NULL);
  g_signal_connect_swapped (name, "activate-link", G_CALLBACK (follow_link), self);
  gtk_box_append (GTK_BOX (line),
                  g_object_new (GTK_TYPE_LABEL, "width-request", 12, "yalign", 0.0, NULL));
  gtk_box_append (GTK_BOX (line), name);
  gtk_box_append (GTK_BOX (line), g_object_new (GTK_TYPE_LABEL, "yalign", 0.0, NULL));
  gtk_box_append (GTK_BOX (self->terms), line);
  return line;
}

static void
show_terms (SurdStepRow *self, gboolean uses_fallbacks, double font_size)
{
  const SurdStep *step = self->step;
  gboolean is_contest = step->choice == SURD_CHOICE_LARGEST || step->choice == SURD_CHOICE_SMALLEST;
  GtkWidget *line = gtk_widget_get_first_child (self->terms);
  g_autofree char *omitted = NULL;
  guint n_omitted = 0;

  for (guint i = 0; i < step->terms->len; i++)
    {
      const SurdStepTerm *term = &g_array_index (step->terms, SurdStepTerm, i);
      gboolean wins = is_contest && term->chosen;
      const char *sign = step->choice == SURD_CHOICE_SUM && i > 0 ? "+" : "";
      g_autofree char *markup = NULL;
      g_autofree char *value = NULL;
      GtkWidget *first;

      if (i >= MAX_TERMS && !wins)
        {
          n_omitted++;
          continue;
        }

      markup = mark_up_term (self, term, uses_fallbacks, font_size);
      value = term->is_percentage
                  ? surd_wording_for_percentage (term->value)
                  : surd_wording_for_value (term->value,
                                            step->unit == SURD_UNIT_NUMBER ? SURD_UNIT_NUMBER
                                                                           : SURD_UNIT_PIXELS,
                                            font_size);
      line = line != NULL ? line : add_term_line (self);
      first = gtk_widget_get_first_child (line);
      gtk_label_set_label (GTK_LABEL (first), wins ? "✓" : sign);
      gtk_label_set_label (GTK_LABEL (gtk_widget_get_next_sibling (first)), markup);
      gtk_label_set_label (GTK_LABEL (gtk_widget_get_last_child (line)), value);
      surd_set_css_class (line, "winner", wins);
      gtk_widget_set_visible (line, TRUE);
      line = gtk_widget_get_next_sibling (line);
    }
  for (; line != NULL; line = gtk_widget_get_next_sibling (line))
    gtk_widget_set_visible (line, FALSE);

  if (n_omitted > 0)
    omitted = g_strdup_printf (ngettext ("%u more term", "%u more terms", n_omitted), n_omitted);
  surd_label_set_or_hide (self->omitted, omitted);
  surd_label_set_or_hide (self->choice, step->terms->len > 1 && step->choice != SURD_CHOICE_NONE
                                            ? _ (choices[step->choice])
                                            : NULL);
  gtk_widget_set_visible (self->terms, step->terms->len > 0);
}

/* Those that a term has not linked to already. */
static void
show_links (SurdStepRow *self, const SurdBox *box)
{
  g_autoptr (GString) markup = g_string_new (NULL);

  for (guint i = 0; i < self->step->links->len; i++)
    {
      const SurdBox *target = self->step->links->pdata[i];

      if (target != box && !g_ptr_array_find (self->targets, target, NULL))
        append_link (self, g_string_append (markup, markup->len > 0 ? "   " : ""), target);
    }
  surd_label_set_or_hide (self->links, markup->str);
}

/* A row has the same steps for many of its children, so the heading says which is meant. */
static void
show_name (SurdStepRow *self)
{
  g_autofree char *name = g_markup_escape_text (self->step->name, -1);
  g_autoptr (GString) markup = g_string_new (name);

  if (self->step->subject != NULL)
    append_link (self, g_string_append_c (markup, ' '), self->step->subject);
  gtk_label_set_markup (self->name, markup->str);
}

static void
surd_step_row_finalize (GObject *object)
{
  g_ptr_array_unref (SURD_STEP_ROW (object)->targets);

  G_OBJECT_CLASS (surd_step_row_parent_class)->finalize (object);
}

static void
surd_step_row_class_init (SurdStepRowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = surd_step_row_finalize;

  box_chosen_signal = g_signal_new ("box-chosen", SURD_TYPE_STEP_ROW, G_SIGNAL_RUN_LAST, 0, NULL,
                                    NULL, NULL, G_TYPE_NONE, 1, G_TYPE_POINTER);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/io/github/surd/Surd/inspector/surd-step-row.ui");
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, name);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, value);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, text);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, choice);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, terms);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, omitted);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, links);
  gtk_widget_class_bind_template_child (widget_class, SurdStepRow, rule);
  gtk_widget_class_bind_template_callback (widget_class, follow_link);
}

static void
surd_step_row_init (SurdStepRow *self)
{
  self->targets = g_ptr_array_new ();
  gtk_widget_init_template (GTK_WIDGET (self));
}

void
surd_step_row_show (SurdStepRow *self,
                    const SurdExplanation *explanation,
                    const SurdStep *step,
                    const SurdBox *box)
{
  double font_size = box->styled->style.font_size;
  g_autofree char *value = surd_wording_for_step (step, font_size);

  surd_step_row_forget (self);
  self->step = step;

  show_name (self);
  surd_label_set_or_hide (self->value, value);
  surd_label_set_or_hide (self->text, step->text);
  show_terms (self, explanation->uses_fallbacks, font_size);
  show_links (self, box);
  surd_label_set_or_hide (self->rule, step->rule);
  surd_set_css_class (self, "departure", step->topic == SURD_TOPIC_DEPARTURE);
}

void
surd_step_row_forget (SurdStepRow *self)
{
  self->step = NULL;
  g_ptr_array_set_size (self->targets, 0);
}

const SurdStep *
surd_step_row_get_step (SurdStepRow *self)
{
  return self->step;
}

char *
surd_step_row_dup_summary (SurdStepRow *self)
{
  const char *name = self->step->name;
  const char *value = gtk_label_get_label (self->value);

  return *value != '\0' ? g_strdup_printf ("%s = %s", name, value) : g_strdup (name);
}
