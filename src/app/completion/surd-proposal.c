#include "config.h"

#include "app/completion/surd-proposal.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#include "app/widgets/surd-labels.h"
#include "app/widgets/surd-sample.h"

/* In characters. A longer label keeps its end, which is what was typed last. */
#define MAX_LABEL 44
#define PARAGRAPH_WIDTH 34

/* In pixels. */
#define SAMPLE_SIZE 24
#define READING_WIDTH 260
#define READING_HEIGHT 56
#define READING_FONT_SIZE 26

struct _SurdProposal
{
  GObject parent_instance;

  GPtrArray *offers;
  guint index;
  gboolean is_reading; /* of shorthand, which is not drawn until it is accepted */
};

G_DEFINE_FINAL_TYPE_WITH_CODE (SurdProposal,
                               surd_proposal,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (GTK_SOURCE_TYPE_COMPLETION_PROPOSAL, NULL))

static void
surd_proposal_finalize (GObject *object)
{
  g_ptr_array_unref (SURD_PROPOSAL (object)->offers);

  G_OBJECT_CLASS (surd_proposal_parent_class)->finalize (object);
}

static void
surd_proposal_class_init (SurdProposalClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = surd_proposal_finalize;
}

static void
surd_proposal_init (SurdProposal *self)
{
}

SurdProposal *
surd_proposal_new (const SurdCompletion *completion, guint index)
{
  SurdProposal *self = g_object_new (SURD_TYPE_PROPOSAL, NULL);

  self->offers = g_ptr_array_ref (completion->offers);
  self->index = index;
  self->is_reading = completion->is_shorthand;
  return self;
}

const SurdOffer *
surd_proposal_get_offer (SurdProposal *self)
{
  return self->offers->pdata[self->index];
}

static char *
shorten (const char *label)
{
  glong excess = g_utf8_strlen (label, -1) - MAX_LABEL;

  return excess > 0 ? g_strconcat ("…", g_utf8_offset_to_pointer (label, excess + 1), NULL)
                    : g_strdup (label);
}

static const char *
get_remark (const SurdOffer *offer)
{
  /* Translators: a tag on a completion that is not in MathML Core. */
  return offer->is_outside_core ? _ ("not Core") : offer->name;
}

/* A @width of 0 is that of the text. */
static GtkWidget *
make_label (const char *text, int width)
{
  GtkWidget *label = width > 0 ? surd_paragraph_new (text) : gtk_label_new (text);

  if (width > 0)
    g_object_set (label, "width-chars", width, "max-width-chars", width, NULL);
  return label;
}

/* A cell cuts its label short and gives it the view's font, in which many symbols are too small to
 * tell apart. A label in a bin is left alone. */
static void
set_label (GtkSourceCompletionCell *cell, const char *text, int width)
{
  if (text == NULL)
    gtk_source_completion_cell_set_text (cell, NULL);
  else
    gtk_source_completion_cell_set_widget (
        cell, g_object_new (ADW_TYPE_BIN, "child", make_label (text, width), NULL));
}

static void
set_sample (GtkSourceCompletionCell *cell, const SurdStructure *structure)
{
  GtkWidget *sample = surd_sample_new (SAMPLE_SIZE, SAMPLE_SIZE);

  surd_sample_show_structure (SURD_SAMPLE (sample), structure);
  gtk_source_completion_cell_set_widget (cell, g_object_new (ADW_TYPE_BIN, "child", sample, NULL));
}

static void
set_reading (GtkSourceCompletionCell *cell, const SurdOffer *offer)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *sample = surd_sample_new (READING_WIDTH, READING_HEIGHT);
  g_autofree char *markup = surd_offer_dup_markup (offer);

  surd_sample_show_markup (SURD_SAMPLE (sample), markup, READING_FONT_SIZE);
  gtk_box_append (GTK_BOX (box), sample);
  gtk_box_append (GTK_BOX (box), make_label (offer->description, PARAGRAPH_WIDTH));
  gtk_source_completion_cell_set_widget (cell, box);
}

void
surd_proposal_display (SurdProposal *self, GtkSourceCompletionCell *cell)
{
  const SurdOffer *offer = surd_proposal_get_offer (self);
  g_autofree char *text = NULL;

  switch (gtk_source_completion_cell_get_column (cell))
    {
    case GTK_SOURCE_COMPLETION_COLUMN_BEFORE:
      if (offer->structure != NULL)
        set_sample (cell, offer->structure);
      else
        set_label (cell, offer->glyph, 0);
      break;

    case GTK_SOURCE_COMPLETION_COLUMN_TYPED_TEXT:
      text = shorten (offer->label);
      gtk_source_completion_cell_set_text (cell, text);
      break;

    case GTK_SOURCE_COMPLETION_COLUMN_AFTER:
      gtk_source_completion_cell_set_text (cell, get_remark (offer));
      break;

    case GTK_SOURCE_COMPLETION_COLUMN_COMMENT:
      if (self->is_reading)
        set_reading (cell, offer);
      else
        set_label (cell, offer->description, PARAGRAPH_WIDTH);
      break;

    case GTK_SOURCE_COMPLETION_COLUMN_DETAILS:
      text = surd_offer_dup_markup (offer);
      set_label (cell, text, PARAGRAPH_WIDTH);
      break;

    case GTK_SOURCE_COMPLETION_COLUMN_ICON:
    default:
      gtk_source_completion_cell_set_text (cell, NULL);
      break;
    }
}
