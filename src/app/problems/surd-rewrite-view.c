#include "app/problems/surd-rewrite-view.h"

#include <glib/gi18n.h>
#include <math.h>

#include "app/widgets/surd-theme.h"
#include "paint/surd-paint.h"

/* In bytes: the text shown round a change, and the most shown of one. */
#define CONTEXT 40
#define MAX_CHANGE 500

#define MAX_EXCERPTS 20
#define MAX_CHANGES_IN_EXCERPT 12

/* In pixels. Of a formula that is larger, only the part round the change is drawn. */
#define FONT_SIZE 24
#define MAX_WIDTH 480
#define MAX_HEIGHT 180
#define PICTURE_HEIGHT 96

typedef enum
{
  BEFORE,
  AFTER,
} Side;

static SurdRange
get_range (const SurdRewrite *rewrite, guint index, Side side)
{
  const SurdChange *change = surd_rewrite_get_change (rewrite, index);

  return side == BEFORE ? change->before : change->after;
}

static gsize
align_to_character (const char *text, gsize byte)
{
  while ((text[byte] & 0xC0) == 0x80)
    byte++;
  return byte;
}

static void
append_lead (GString *excerpt, const char *text, gsize end)
{
  gsize start = end;

  while (start > 0 && end - start < CONTEXT && strchr ("\r\n", text[start - 1]) == NULL)
    start--;
  if (end - start == CONTEXT)
    g_string_append (excerpt, "…");
  for (start = align_to_character (text, start); start < end && g_ascii_isspace (text[start]);)
    start++;
  g_string_append_len (excerpt, text + start, (gssize) (end - start));
}

static void
append_clipped (GString *excerpt, const char *text, gsize length, gsize limit)
{
  g_string_append_len (excerpt, text, (gssize) align_to_character (text, MIN (length, limit)));
  if (align_to_character (text, MIN (length, limit)) < length)
    g_string_append (excerpt, "…");
}

static void
tint (PangoAttrList *attributes, Side side, gsize start, gsize end)
{
  PangoAttribute *parts[] = {
    side == BEFORE ? pango_attr_background_new (0xE0E0, 0x1B1B, 0x2424)
                   : pango_attr_background_new (0x2E2E, 0xC2C2, 0x7E7E),
    pango_attr_background_alpha_new (0x4800),
  };

  for (guint i = 0; i < G_N_ELEMENTS (parts); i++)
    {
      parts[i]->start_index = start;
      parts[i]->end_index = end;
      pango_attr_list_insert (attributes, parts[i]);
    }
}

/* The changes [first, end) on one side, tinted, with the text round them. */
static GtkWidget *
make_excerpt (const SurdRewrite *rewrite, guint first, guint end, Side side)
{
  const char *text = side == BEFORE ? rewrite->before : rewrite->result->text;
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  g_autoptr (GString) excerpt = g_string_new (NULL);
  gsize place = get_range (rewrite, first, side).start;

  append_lead (excerpt, text, place);
  for (guint i = first; i < end; i++)
    {
      SurdRange range = get_range (rewrite, i, side);
      gsize start;

      g_string_append_len (excerpt, text + place, (gssize) (range.start - place));
      start = excerpt->len;
      append_clipped (excerpt, text + range.start, range.end - range.start, MAX_CHANGE);
      tint (attributes, side, start, excerpt->len);
      place = range.end;
    }
  append_clipped (excerpt, text + place, strcspn (text + place, "\r\n"), CONTEXT);
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));

  return g_object_new (GTK_TYPE_LABEL, "label", excerpt->str, "attributes", attributes, "wrap",
                       TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR, "xalign", 0.0, "yalign", 0.0,
                       "css-classes", (const char *[]){ "monospace", "excerpt", NULL }, NULL);
}

/* Changes that are close share an excerpt. */
static guint
find_excerpt_end (const SurdRewrite *rewrite, guint first)
{
  guint end = first + 1;

  while (end < rewrite->changes->len && end - first < MAX_CHANGES_IN_EXCERPT &&
         get_range (rewrite, end, BEFORE).start - get_range (rewrite, end - 1, BEFORE).end <
             (gsize) 3 * CONTEXT)
    end++;
  return end;
}

static gboolean
fits (const SurdBox *box)
{
  return box->metrics.width <= MAX_WIDTH &&
         box->metrics.ascent + box->metrics.descent <= MAX_HEIGHT;
}

static const SurdBox *
choose_box (SurdLayout *layout, SurdDocument *document, gsize place)
{
  const SurdBox *box = NULL;

  for (const SurdNode *node = surd_document_find_node (document, place);
       node != NULL && box == NULL; node = node->parent)
    box = surd_layout_find_box (layout, node);
  while (box != NULL && surd_box_get_parent (box) != NULL && fits (surd_box_get_parent (box)))
    box = surd_box_get_parent (box);
  return box;
}

/* NULL where there is no formula. */
static GdkPaintable *
draw_formula (SurdRendering *rendering, SurdDocument *document, gsize place)
{
  SurdLayoutOptions options = *surd_rendering_get_options (rendering);
  g_autoptr (SurdLayout) layout = NULL;
  const SurdBox *box;

  if (options.font == NULL)
    return NULL;

  options.font_size = FONT_SIZE;
  options.width = 0;
  layout = surd_layout_new (document, &options);
  box = choose_box (layout, document, place);
  if (box == NULL)
    return NULL;

  SurdBounds bounds = surd_box_get_bounds (box);
  graphene_rect_t area =
      GRAPHENE_RECT_INIT (0, 0, (float) MIN (ceil (bounds.right - bounds.left) + 2, 2 * MAX_WIDTH),
                          (float) MIN (ceil (bounds.bottom - bounds.top) + 2, 2 * MAX_HEIGHT));
  GtkSnapshot *snapshot = gtk_snapshot_new ();
  cairo_t *cr = gtk_snapshot_append_cairo (snapshot, &area);

  surd_paint (cr, box, (SurdPoint){ 1 - bounds.left, 1 - bounds.top },
              &(SurdPaintOptions){ surd_theme_get ()->ink, SURD_PAINT_DIM_STALE });
  cairo_destroy (cr);
  return gtk_snapshot_free_to_paintable (snapshot, &area.size);
}

static void
add_side (GtkGrid *grid, Side side, GdkPaintable *formula)
{
  GtkWidget *heading = gtk_label_new (side == BEFORE ? _ ("Before") : _ ("After"));

  gtk_widget_add_css_class (heading, "heading");
  gtk_label_set_xalign (GTK_LABEL (heading), 0);
  gtk_grid_attach (grid, heading, side, 0, 1, 1);
  if (formula == NULL)
    return;

  /* The overlay keeps the picture's shape from deciding the row's height. */
  GtkWidget *frame = g_object_new (GTK_TYPE_OVERLAY, "height-request", PICTURE_HEIGHT, NULL);

  gtk_widget_add_css_class (frame, "excerpt");
  gtk_overlay_add_overlay (
      GTK_OVERLAY (frame),
      g_object_new (GTK_TYPE_PICTURE, "paintable", formula, "content-fit",
                    GTK_CONTENT_FIT_SCALE_DOWN, "alternative-text",
                    side == BEFORE ? _ ("The formula before") : _ ("The formula after"), NULL));
  gtk_grid_attach (grid, frame, side, 1, 1, 1);
}

GtkWidget *
surd_rewrite_view_new (const SurdRewrite *rewrite, SurdRendering *rendering, gsize place)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-homogeneous", TRUE, "column-spacing", 12,
                                "row-spacing", 6, NULL);
  g_autoptr (GdkPaintable) before = draw_formula (
      rendering, surd_buffer_get_document (surd_rendering_get_buffer (rendering)), place);
  g_autoptr (GdkPaintable) after =
      draw_formula (rendering, rewrite->result->document, surd_rewrite_follow (rewrite, place));
  guint first = 0;
  int row = 2;

  add_side (grid, BEFORE, before);
  add_side (grid, AFTER, after);

  for (; first < rewrite->changes->len && row < 2 + MAX_EXCERPTS; row++)
    {
      guint end = find_excerpt_end (rewrite, first);

      gtk_grid_attach (grid, make_excerpt (rewrite, first, end, BEFORE), BEFORE, row, 1, 1);
      gtk_grid_attach (grid, make_excerpt (rewrite, first, end, AFTER), AFTER, row, 1, 1);
      first = end;
    }

  if (first < rewrite->changes->len)
    {
      guint count = rewrite->changes->len - first;
      g_autofree char *note =
          g_strdup_printf (ngettext ("And %'u more change", "And %'u more changes", count), count);

      gtk_grid_attach (grid, gtk_label_new (note), BEFORE, row, 2, 1);
    }
  return GTK_WIDGET (grid);
}
