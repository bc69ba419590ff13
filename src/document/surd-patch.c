#include "document/surd-patch.h"

#include <string.h>

static void
clear_edit (gpointer edit)
{
  g_free (((SurdEdit *) edit)->text);
}

SurdPatch *
surd_patch_new (void)
{
  SurdPatch *patch = g_array_new (FALSE, FALSE, sizeof (SurdEdit));

  g_array_set_clear_func (patch, clear_edit);

  return patch;
}

/* The number of edits that end at @place or before. */
static guint
count_before (const SurdPatch *patch, gsize place)
{
  guint low = 0;
  guint high = patch->len;

  while (low < high)
    {
      guint middle = (low + high) / 2;

      if (surd_patch_get (patch, middle)->range.end <= place)
        low = middle + 1;
      else
        high = middle;
    }

  return low;
}

void
surd_patch_replace (SurdPatch *patch, SurdRange range, const char *text)
{
  SurdEdit edit = { range, g_strdup (text) };
  guint index = count_before (patch, range.start);

  g_assert (index == patch->len || surd_patch_get (patch, index)->range.start >= range.end);
  g_array_insert_val (patch, index, edit);
}

void
surd_patch_insert (SurdPatch *patch, gsize place, const char *format, ...)
{
  g_autofree char *text = NULL;
  va_list arguments;

  va_start (arguments, format);
  text = g_strdup_vprintf (format, arguments);
  va_end (arguments);

  surd_patch_replace (patch, (SurdRange){ place, place }, text);
}

gboolean
surd_patch_merge (SurdPatch *patch, const SurdPatch *other)
{
  for (guint i = 0; i < other->len; i++)
    {
      SurdRange range = surd_patch_get (other, i)->range;
      guint index = range.start > 0 ? count_before (patch, range.start - 1) : 0;

      if (index < patch->len && surd_patch_get (patch, index)->range.start <= range.end)
        return FALSE;
    }

  for (guint i = 0; i < other->len; i++)
    surd_patch_replace (patch, surd_patch_get (other, i)->range, surd_patch_get (other, i)->text);

  return TRUE;
}

SurdRange
surd_patch_get_extent (const SurdPatch *patch)
{
  g_assert (patch->len > 0);

  return (SurdRange){ surd_patch_get (patch, 0)->range.start,
                      surd_patch_get (patch, patch->len - 1)->range.end };
}

SurdRange
surd_patch_follow (const SurdPatch *patch, SurdRange range)
{
  for (guint i = patch->len; i-- > 0;)
    {
      const SurdEdit *edit = surd_patch_get (patch, i);
      gsize new_end = edit->range.start + strlen (edit->text);

      if (edit->range.start < range.start)
        range.start = range.start >= edit->range.end ? range.start - edit->range.end + new_end
                                                     : edit->range.start;
      if (edit->range.start <= range.end)
        range.end = MAX (range.end, edit->range.end) - edit->range.end + new_end;
    }

  return range;
}

char *
surd_patch_apply (const SurdPatch *patch, const char *text, SurdRange range)
{
  GString *result = g_string_sized_new (range.end - range.start);
  gsize place = range.start;

  for (guint i = 0; i < patch->len; i++)
    {
      const SurdEdit *edit = surd_patch_get (patch, i);

      g_string_append_len (result, text + place, (gssize) (edit->range.start - place));
      g_string_append (result, edit->text);
      place = edit->range.end;
    }
  g_string_append_len (result, text + place, (gssize) (range.end - place));

  return g_string_free (result, FALSE);
}
