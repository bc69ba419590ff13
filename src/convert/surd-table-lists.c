/* The attributes of a table that count its rows or columns. MathML 3, 3.5.1.2. */

#include <string.h>

#include "convert/surd-restructure-private.h"
#include "document/surd-markup.h"
#include "style/surd-values.h"
#include "vocabulary/surd-unicode.h"

static const struct
{
  SurdAttribute attribute;
  gboolean is_of_rows;
  gboolean is_of_gaps;
} lists[] = {
  { SURD_ATTRIBUTE_ALIGNMENTSCOPE },
  { SURD_ATTRIBUTE_COLUMNALIGN },
  { SURD_ATTRIBUTE_COLUMNLINES, FALSE, TRUE },
  { SURD_ATTRIBUTE_COLUMNSPACING, FALSE, TRUE },
  { SURD_ATTRIBUTE_COLUMNWIDTH },
  { SURD_ATTRIBUTE_GROUPALIGN },
  { SURD_ATTRIBUTE_ROWALIGN, TRUE },
  { SURD_ATTRIBUTE_ROWLINES, TRUE, TRUE },
  { SURD_ATTRIBUTE_ROWSPACING, TRUE, TRUE },
};

/* What stands in braces is one item. */
static GPtrArray *
split (const char *value)
{
  GPtrArray *items = g_ptr_array_new_with_free_func (g_free);

  while (*(value += strspn (value, SURD_WHITE_SPACE)) != '\0')
    {
      gsize length = strcspn (value, *value == '{' ? "}" : SURD_WHITE_SPACE);

      length += value[length] == '}';
      g_ptr_array_add (items, g_strndup (value, length));
      value += length;
    }

  return items;
}

static gboolean
is_no_line (const GPtrArray *items, guint index)
{
  return g_str_equal (items->pdata[index], "none");
}

/* A new row or column is like its neighbour, and no line parts them unless all gaps have one. Of
 * the two gaps that a deletion joins, one with a line stays. */
static void
change_items (GPtrArray *items, gboolean is_of_gaps, const SurdTrackChange *change)
{
  guint index = MIN (change->index, items->len - 1);

  if (change->adds)
    {
      guint plain;

      if (is_of_gaps && g_ptr_array_find_with_equal_func (items, "none", g_str_equal, &plain))
        index = plain;
      g_ptr_array_insert (items, (int) change->index, g_strdup (items->pdata[index]));
      return;
    }

  if (is_of_gaps && change->index > 0 &&
      (change->index + 1 == change->count || is_no_line (items, change->index - 1)))
    index = change->index - 1;
  g_ptr_array_remove_index (items, index);
}

/* NULL where it stays. The last item stands for all that follow, and is repeated only in a list
 * that was spelt out. */
static char *
change_list (const char *value, gboolean is_of_gaps, const SurdTrackChange *change)
{
  g_autoptr (GPtrArray) items = split (value);
  guint count = change->count - (is_of_gaps && change->count > 0);
  gboolean is_spelt_out = items->len >= count;

  if (items->len < 2)
    return NULL;

  while (items->len < count)
    g_ptr_array_add (items, g_strdup (items->pdata[items->len - 1]));
  change_items (items, is_of_gaps, change);
  while (!is_spelt_out && items->len > 1 &&
         g_str_equal (items->pdata[items->len - 1], items->pdata[items->len - 2]))
    g_ptr_array_remove_index (items, items->len - 1);

  g_ptr_array_add (items, NULL);

  return g_strjoinv (" ", (GStrv) items->pdata);
}

/* `align` may name a row: from 1 at the top, or from -1 at the bottom. */
static char *
change_row_number (const char *value, const SurdTrackChange *change)
{
  g_autoptr (GPtrArray) items = split (value);
  int count = (int) change->count;
  int new_count = count + (change->adds ? 1 : -1);
  int number = 0;
  int row;

  if (items->len != 2 || !surd_parse_integer (items->pdata[1], &number) || number == 0 ||
      ABS (number) > count)
    return NULL;

  row = number > 0 ? number - 1 : count + number;
  if (change->adds)
    row += row >= (int) change->index + change->is_after;
  else
    row -= row > (int) change->index || row == new_count;

  return g_strdup_printf ("%s %d", (char *) items->pdata[0],
                          number > 0 ? row + 1 : row - new_count);
}

static char *
change_value (const SurdNodeAttribute *attribute, const SurdTrackChange *change)
{
  if (attribute->attribute == SURD_ATTRIBUTE_ALIGN && change->is_row)
    return change_row_number (attribute->value, change);

  for (guint i = 0; i < G_N_ELEMENTS (lists); i++)
    if (lists[i].attribute == attribute->attribute && lists[i].is_of_rows == change->is_row)
      return change_list (attribute->value, lists[i].is_of_gaps, change);

  return NULL;
}

void
surd_patch_table_lists (SurdPatch *patch,
                        const char *text,
                        const SurdNode *node,
                        const SurdTrackChange *change)
{
  for (guint i = 0; i < node->n_attributes; i++)
    {
      g_autofree char *value = change_value (&node->attributes[i], change);

      if (value != NULL && !g_str_equal (value, node->attributes[i].value))
        surd_patch_set_attribute (patch, text, node, node->attributes[i].name, value);
    }
}
