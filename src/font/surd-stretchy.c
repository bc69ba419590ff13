#include "font/surd-stretchy.h"

#include <math.h>

/* A target of miles would otherwise take as long to paint. */
#define MAX_REPEATS 10000

/* Sizes that differ by less are the same but for rounding. */
#define EPSILON 1e-9

typedef struct
{
  SurdRun *run;
  double size;
} Variant;

typedef struct
{
  guint glyph;
  double advance;
  double start_connector;
  double end_connector;
  gboolean is_extender;
} Part;

struct _SurdConstruction
{
  SurdFace *face;
  guint glyph;
  SurdAxis axis;
  double widest;
  GArray *variants; /* the first is the glyph itself */

  GArray *parts; /* from the left or the bottom; empty if there is no valid assembly */
  double least_overlap;
  double italic_correction;
};

/* The parts of an assembly that are extenders, or those that are not. */
typedef struct
{
  double count;
  double advance;
} Total;

static hb_direction_t
direction_of (SurdAxis axis)
{
  return axis == SURD_AXIS_BLOCK ? HB_DIRECTION_BTT : HB_DIRECTION_LTR;
}

static Total
add_up (const SurdConstruction *construction, gboolean extenders)
{
  Total total = { 0 };

  for (guint i = 0; i < construction->parts->len; i++)
    {
      const Part *part = &g_array_index (construction->parts, Part, i);

      if (part->is_extender == extenders)
        total = (Total){ total.count + 1, total.advance + part->advance };
    }

  return total;
}

static void
add_variant (SurdConstruction *construction, guint glyph, double size)
{
  double advance = surd_face_get_glyph_metrics (construction->face, glyph)->advance;
  Variant variant = { surd_run_new (&(SurdGlyph){ construction->face, glyph }, 1, advance), size };

  g_array_append_val (construction->variants, variant);
  construction->widest = MAX (construction->widest, advance);
}

static void
read_variants (SurdConstruction *construction)
{
  hb_font_t *font = surd_face_get_hb_font (construction->face);
  hb_direction_t direction = direction_of (construction->axis);
  const SurdGlyphMetrics *base =
      surd_face_get_glyph_metrics (construction->face, construction->glyph);
  guint count = hb_ot_math_get_glyph_variants (font, construction->glyph, direction, 0, NULL, NULL);
  g_autofree hb_ot_math_glyph_variant_t *variants = g_new (hb_ot_math_glyph_variant_t, count);

  add_variant (construction, construction->glyph,
               construction->axis == SURD_AXIS_BLOCK ? base->ascent + base->descent
                                                     : base->advance);

  hb_ot_math_get_glyph_variants (font, construction->glyph, direction, 0, &count, variants);
  for (guint i = 0; i < count; i++)
    {
      double size = variants[i].advance * surd_face_get_unit (construction->face);
      Variant *first = &g_array_index (construction->variants, Variant, 0);

      if (i == 0 && variants[i].glyph == construction->glyph)
        first->size = MAX (first->size, size);
      else
        add_variant (construction, variants[i].glyph, size);
    }
}

/* MathML Core also wants every connector to be as long as the least overlap. But fonts give the
 * outer ends of an assembly no connector, and browsers draw them. */
static void
read_assembly (SurdConstruction *construction)
{
  hb_font_t *font = surd_face_get_hb_font (construction->face);
  hb_direction_t direction = direction_of (construction->axis);
  double unit = surd_face_get_unit (construction->face);
  guint count =
      hb_ot_math_get_glyph_assembly (font, construction->glyph, direction, 0, NULL, NULL, NULL);
  g_autofree hb_ot_math_glyph_part_t *parts = g_new (hb_ot_math_glyph_part_t, count);
  hb_position_t italic_correction = 0;
  Total extenders;

  hb_ot_math_get_glyph_assembly (font, construction->glyph, direction, 0, &count, parts,
                                 &italic_correction);
  construction->italic_correction = italic_correction * unit;
  construction->least_overlap = hb_ot_math_get_min_connector_overlap (font, direction) * unit;

  for (guint i = 0; i < count; i++)
    {
      Part part = {
        .glyph = parts[i].glyph,
        .advance = parts[i].full_advance * unit,
        .start_connector = parts[i].start_connector_length * unit,
        .end_connector = parts[i].end_connector_length * unit,
        .is_extender = (parts[i].flags & HB_OT_MATH_GLYPH_PART_FLAG_EXTENDER) != 0,
      };

      g_array_append_val (construction->parts, part);
    }

  extenders = add_up (construction, TRUE);
  if (extenders.advance - construction->least_overlap * extenders.count <= EPSILON)
    g_array_set_size (construction->parts, 0);

  for (guint i = 0; i < construction->parts->len; i++)
    construction->widest =
        MAX (construction->widest,
             surd_face_get_glyph_metrics (construction->face, parts[i].glyph)->advance);
}

static guint
hash_construction (gconstpointer data)
{
  const SurdConstruction *construction = data;

  return g_direct_hash (construction->face) ^ (construction->glyph << 1 | construction->axis);
}

static gboolean
equal_constructions (gconstpointer a, gconstpointer b)
{
  const SurdConstruction *x = a;
  const SurdConstruction *y = b;

  return x->face == y->face && x->glyph == y->glyph && x->axis == y->axis;
}

const SurdConstruction *
surd_construction_get (SurdFace *face, guint glyph, SurdAxis axis)
{
  static GHashTable *cache;
  SurdConstruction key = { face, glyph, axis };
  SurdConstruction *construction;

  if (cache == NULL)
    cache = g_hash_table_new (hash_construction, equal_constructions);

  construction = g_hash_table_lookup (cache, &key);
  if (construction == NULL)
    {
      construction = g_memdup2 (&key, sizeof key);
      construction->variants = g_array_new (FALSE, FALSE, sizeof (Variant));
      construction->parts = g_array_new (FALSE, FALSE, sizeof (Part));
      read_variants (construction);
      read_assembly (construction);
      g_hash_table_add (cache, construction);
    }

  return construction->variants->len > 1 || construction->parts->len > 0 ? construction : NULL;
}

double
surd_construction_get_widest (const SurdConstruction *construction)
{
  return construction->widest;
}

/* The shortest of the connectors at which parts meet. */
static double
shortest_connector (const SurdConstruction *construction)
{
  double shortest = G_MAXDOUBLE;

  for (guint i = 0; i < construction->parts->len; i++)
    {
      const Part *part = &g_array_index (construction->parts, Part, i);

      if (i > 0 || part->is_extender)
        shortest = MIN (shortest, part->start_connector);
      if (i + 1 < construction->parts->len || part->is_extender)
        shortest = MIN (shortest, part->end_connector);
    }

  return shortest;
}

static SurdRun *
place_parts (const SurdConstruction *construction, const SurdStretched *stretched)
{
  g_autoptr (GArray) glyphs = g_array_sized_new (FALSE, FALSE, sizeof (SurdGlyph), 16);
  gboolean is_vertical = construction->axis == SURD_AXIS_BLOCK;
  double width = is_vertical ? 0 : stretched->size;
  double place = 0;
  SurdRun *run;

  for (guint i = 0; i < construction->parts->len; i++)
    {
      const Part *part = &g_array_index (construction->parts, Part, i);
      const SurdGlyphMetrics *metrics =
          surd_face_get_glyph_metrics (construction->face, part->glyph);

      if (is_vertical)
        width = MAX (width, metrics->advance);

      for (guint n = part->is_extender ? stretched->n_repeats : 1; n > 0;)
        {
          SurdGlyph glyph = { construction->face, part->glyph, MAX (n, 2) - 2,
                              is_vertical ? 0 : place, is_vertical ? place + metrics->descent : 0 };

          g_array_append_val (glyphs, glyph);
          place += (part->advance - stretched->overlap) * (glyph.n_between + 1);
          n -= glyph.n_between + 1;
        }
    }

  run = surd_run_new (&g_array_index (glyphs, SurdGlyph, 0), glyphs->len, width);
  run->metrics.italic_correction = construction->italic_correction;
  run->metrics.top_accent_attachment = width / 2;
  if (is_vertical)
    {
      run->metrics.ascent = stretched->size;
      run->metrics.descent = 0;
    }

  return run;
}

/* MathML Core, "The GlyphAssembly table". */
static void
assemble (const SurdConstruction *construction, double target, SurdStretched *stretched)
{
  Total extenders = add_up (construction, TRUE);
  Total others = add_up (construction, FALSE);
  double least = construction->least_overlap;
  double needed = (target - others.advance + least * (others.count - 1)) /
                  (extenders.advance - least * extenders.count);
  double repeats = CLAMP (ceil (needed - EPSILON), others.count > 0 ? 0 : 1, MAX_REPEATS);
  double joints = others.count + repeats * extenders.count - 1;
  double end_to_end = others.advance + repeats * extenders.advance;

  stretched->as = SURD_STRETCHED_AS_ASSEMBLY;
  stretched->n_repeats = (guint) repeats;
  if (joints > 0)
    stretched->overlap =
        MAX (least, MIN ((end_to_end - target) / joints, shortest_connector (construction)));
  stretched->size = end_to_end - stretched->overlap * joints;
  stretched->run = place_parts (construction, stretched);
}

SurdStretched
surd_construction_stretch (const SurdConstruction *construction, double target)
{
  const Variant *variants = &g_array_index (construction->variants, Variant, 0);
  SurdStretched stretched = { .n_variants = construction->variants->len - 1 };

  while (stretched.variant < stretched.n_variants &&
         variants[stretched.variant].size < target - EPSILON)
    stretched.variant++;

  stretched.size = variants[stretched.variant].size;
  if (stretched.size < target - EPSILON && construction->parts->len > 0)
    {
      assemble (construction, target, &stretched);
      return stretched;
    }

  stretched.as = stretched.variant > 0 ? SURD_STRETCHED_AS_VARIANT : SURD_STRETCHED_AS_BASE;
  stretched.run = surd_run_ref (variants[stretched.variant].run);

  return stretched;
}

SurdStretched
surd_construction_fit (const SurdConstruction *construction, double target)
{
  const Variant *variants = &g_array_index (construction->variants, Variant, 0);
  guint last = construction->variants->len - 1;
  guint index = 0;

  while (index < last && variants[index + 1].size <= target)
    index++;

  return surd_construction_stretch (construction, index == last && target > variants[last].size *
                                                                                SURD_FIT_TOLERANCE
                                                      ? target
                                                      : MIN (target, variants[index].size));
}
