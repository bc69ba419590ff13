#include "font/surd-shaper.h"

#include <pango/pango.h>
#include <string.h>

#include "vocabulary/surd-alphabets.h"
#include "vocabulary/surd-unicode.h"

/* The cache starts afresh when it holds this many runs. */
#define MAX_CACHED_RUNS 100000

#define MATH_FEATURES                                                                              \
  (SURD_SHAPE_SCRIPT | SURD_SHAPE_SCRIPT_SCRIPT | SURD_SHAPE_DOTLESS | SURD_SHAPE_FLATTENED)

typedef struct
{
  SurdFont *font;
  const char *text;
  SurdShapeFlags flags;
} Key;

/* Text with one face, script and direction. */
typedef struct
{
  guint start;
  guint length;
  SurdFace *face;
  hb_script_t script;
  guint8 level; /* of bidirectional embedding; odd is right to left */
} Item;

static gboolean
is_invisible (gunichar character)
{
  return pango_is_zero_width (character) || g_unichar_type (character) == G_UNICODE_FORMAT;
}

static SurdFont *
choose_font (const Key *key, gunichar character)
{
  gboolean is_sign = !g_unichar_isalnum (character) && !g_unichar_ismark (character);
  gboolean bold = (key->flags & SURD_SHAPE_BOLD) != 0;
  gboolean italic = (key->flags & SURD_SHAPE_ITALIC) && !is_sign;
  SurdFont *font = key->font;

  if (key->flags < SURD_SHAPE_BOLD || surd_character_is_styled (character))
    return font;

  if (key->flags & SURD_SHAPE_MONOSPACE)
    font = surd_font_with_families (font, "Latin Modern Mono, monospace");
  else if ((key->flags & SURD_SHAPE_SANS_SERIF) && !is_sign)
    font = surd_font_with_families (font, "Latin Modern Sans, sans-serif");
  else if (!is_sign)
    font = surd_font_get_text_font (font);

  if (surd_face_get_glyph (surd_font_get_face (font), character) == 0)
    font = key->font;

  return surd_font_with_style (font, bold || surd_font_is_bold (font),
                               italic || surd_font_is_italic (font));
}

/* A mark stays with its base. HarfBuzz makes up the spaces of fixed width from a face's own. */
static SurdFace *
choose_face (SurdFont *font, gunichar character, SurdFace *previous)
{
  SurdFace *own = surd_font_get_face (font);
  GUnicodeType type = g_unichar_type (character);

  if (previous != NULL &&
      (is_invisible (character) ||
       (g_unichar_ismark (character) && surd_face_get_glyph (previous, character) != 0)))
    return previous;
  if (character >= 0xFE00 && character <= 0xFE0F) /* variation selectors */
    return previous != NULL ? previous : own;
  if (is_invisible (character) ||
      (type == G_UNICODE_SPACE_SEPARATOR && surd_face_get_glyph (own, ' ') != 0))
    return own;

  return surd_font_find_face (font, character);
}

static GArray *
itemize (const Key *key)
{
  GArray *items = g_array_sized_new (FALSE, FALSE, sizeof (Item), 1);
  PangoDirection direction =
      key->flags & SURD_SHAPE_RTL ? PANGO_DIRECTION_RTL : PANGO_DIRECTION_LTR;
  gboolean is_plain = direction == PANGO_DIRECTION_LTR && g_str_is_ascii (key->text);
  g_autofree guint8 *levels =
      is_plain ? NULL : pango_log2vis_get_embedding_levels (key->text, -1, &direction);
  Item *last = NULL;
  guint index = 0;

  for (const char *p = key->text; *p != '\0'; p = g_utf8_next_char (p), index++)
    {
      gunichar character = g_utf8_get_char (p);
      Item item = {
        .start = p - key->text,
        .length = g_utf8_next_char (p) - p,
        .face =
            choose_face (choose_font (key, character), character, last != NULL ? last->face : NULL),
        .script = hb_unicode_script (hb_unicode_funcs_get_default (), character),
        .level = levels != NULL ? levels[index] : 0,
      };

      if (item.script == HB_SCRIPT_INHERITED || item.script == HB_SCRIPT_UNKNOWN)
        item.script = HB_SCRIPT_COMMON;

      if (last != NULL && last->face == item.face && last->level == item.level &&
          (last->script == item.script || last->script == HB_SCRIPT_COMMON ||
           item.script == HB_SCRIPT_COMMON))
        {
          last->length += item.length;
          last->script = item.script != HB_SCRIPT_COMMON ? item.script : last->script;
        }
      else
        {
          g_array_append_val (items, item);
          last = &g_array_index (items, Item, items->len - 1);
        }
    }

  return items;
}

/* Rule L2 of the Unicode Bidirectional Algorithm. */
static void
reorder (Item *items, guint n_items)
{
  guint highest = 0;

  for (guint i = 0; i < n_items; i++)
    highest = MAX (highest, items[i].level);

  for (guint level = highest; level > 0; level--)
    for (guint start = 0, end = 0; start < n_items; start = ++end)
      {
        while (end < n_items && items[end].level >= level)
          end++;
        for (guint i = start, j = end; i + 1 < j; i++, j--)
          {
            Item swapped = items[i];

            items[i] = items[j - 1];
            items[j - 1] = swapped;
          }
      }
}

static hb_buffer_t *
reset_buffer (gboolean rtl, hb_script_t script)
{
  static hb_buffer_t *buffer;

  if (buffer == NULL)
    buffer = hb_buffer_create ();

  hb_buffer_clear_contents (buffer);
  hb_buffer_set_flags (buffer, HB_BUFFER_FLAG_REMOVE_DEFAULT_IGNORABLES);
  hb_buffer_set_direction (buffer, rtl ? HB_DIRECTION_RTL : HB_DIRECTION_LTR);
  hb_buffer_set_script (buffer, script);

  return buffer;
}

/* Returns the item's advance. */
static double
shape_item (const Key *key, const Item *item, double x, GArray *glyphs)
{
  const hb_feature_t features[] = {
    { HB_TAG ('s', 's', 't', 'y'),
      key->flags & SURD_SHAPE_SCRIPT_SCRIPT ? 2 : !!(key->flags & SURD_SHAPE_SCRIPT), 0,
      HB_FEATURE_GLOBAL_END },
    { HB_TAG ('d', 't', 'l', 's'), !!(key->flags & SURD_SHAPE_DOTLESS), 0, HB_FEATURE_GLOBAL_END },
    { HB_TAG ('f', 'l', 'a', 'c'), !!(key->flags & SURD_SHAPE_FLATTENED), 0,
      HB_FEATURE_GLOBAL_END },
  };

  /* Fonts keep these features under the script "math". */
  gboolean is_math = (key->flags & MATH_FEATURES) && item->script != HB_SCRIPT_ARABIC &&
                     surd_face_has_math_table (item->face);
  hb_buffer_t *buffer = reset_buffer (item->level % 2, is_math ? HB_SCRIPT_MATH : item->script);
  double unit = surd_face_get_unit (item->face);
  hb_position_t advance = 0;
  const hb_glyph_info_t *infos;
  const hb_glyph_position_t *positions;
  guint n_glyphs;

  hb_buffer_add_utf8 (buffer, key->text, -1, item->start, (int) item->length);
  hb_shape (surd_face_get_hb_font (item->face), buffer, features,
            is_math ? G_N_ELEMENTS (features) : 0);
  infos = hb_buffer_get_glyph_infos (buffer, &n_glyphs);
  positions = hb_buffer_get_glyph_positions (buffer, NULL);

  for (guint i = 0; i < n_glyphs; i++)
    {
      SurdGlyph glyph = { item->face, infos[i].codepoint, .x = x,
                          .y = positions[i].y_offset * unit };

      glyph.x += (advance + positions[i].x_offset) * unit;
      advance += positions[i].x_advance;
      g_array_append_val (glyphs, glyph);
    }

  return advance * unit;
}

static SurdRun *
shape (const Key *key)
{
  g_autoptr (GArray) items = itemize (key);
  g_autoptr (GArray) glyphs = g_array_sized_new (FALSE, FALSE, sizeof (SurdGlyph), 8);
  double advance = 0;

  reorder (&g_array_index (items, Item, 0), items->len);
  for (guint i = 0; i < items->len; i++)
    advance += shape_item (key, &g_array_index (items, Item, i), advance, glyphs);

  return surd_run_new (&g_array_index (glyphs, SurdGlyph, 0), glyphs->len, advance);
}

static guint
hash_key (gconstpointer data)
{
  const Key *key = data;

  return g_str_hash (key->text) ^ g_direct_hash (key->font) ^ (key->flags << 20);
}

static gboolean
equal_keys (gconstpointer a, gconstpointer b)
{
  const Key *x = a;
  const Key *y = b;

  return x->font == y->font && x->flags == y->flags && g_str_equal (x->text, y->text);
}

/* The text follows the key in the one block. */
static Key *
copy_key (const Key *key)
{
  gsize size = strlen (key->text) + 1;
  Key *copy = g_malloc (sizeof (Key) + size);

  *copy = *key;
  copy->text = memcpy (copy + 1, key->text, size);

  return copy;
}

SurdRun *
surd_shape (SurdFont *font, const char *text, SurdShapeFlags flags)
{
  static GHashTable *cache;
  Key key = { font, text, flags };
  SurdRun *run;

  if (cache == NULL)
    cache = g_hash_table_new_full (hash_key, equal_keys, g_free, (GDestroyNotify) surd_run_unref);

  run = g_hash_table_lookup (cache, &key);
  if (run == NULL)
    {
      if (g_hash_table_size (cache) >= MAX_CACHED_RUNS)
        g_hash_table_remove_all (cache);
      run = shape (&key);
      g_hash_table_insert (cache, copy_key (&key), run);
    }

  return surd_run_ref (run);
}

guint
surd_shape_character (SurdFace *face, gunichar character, gboolean rtl, gboolean *needs_mirroring)
{
  guint plain = surd_face_get_glyph (face, character);
  hb_buffer_t *buffer;
  guint glyph;

  *needs_mirroring = FALSE;
  if (!rtl || plain == 0)
    return plain;

  /* HarfBuzz takes the mirrored character, or else applies the rtlm feature. */
  buffer = reset_buffer (TRUE, HB_SCRIPT_MATH);
  hb_buffer_add_codepoints (buffer, &character, 1, 0, 1);
  hb_shape (surd_face_get_hb_font (face), buffer, NULL, 0);
  glyph = hb_buffer_get_length (buffer) == 1 ? hb_buffer_get_glyph_infos (buffer, NULL)->codepoint
                                             : plain;
  *needs_mirroring = glyph == plain && surd_character_is_mirrored (character);

  return glyph;
}
