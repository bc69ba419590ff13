#include "document/surd-markup.h"

#include <string.h>

#include "document/surd-lines.h"
#include "vocabulary/surd-entities.h"

SurdRange
surd_trim_range (const char *text, SurdRange range)
{
  while (range.start < range.end && g_ascii_isspace (text[range.end - 1]))
    range.end--;
  while (range.start < range.end && g_ascii_isspace (text[range.start]))
    range.start++;

  return range;
}

SurdRange
surd_markup_get_start_tag (const SurdNode *node)
{
  gsize start = surd_node_get_range (node).start;

  return (SurdRange){ start, start + node->start_tag_length };
}

SurdRange
surd_markup_get_end_tag (const SurdNode *node)
{
  gsize end = surd_node_get_range (node).end;

  return (SurdRange){ end - node->end_tag_length, end };
}

SurdRange
surd_markup_get_name (const SurdNode *node)
{
  gsize start = surd_node_get_range (node).start + strlen ("<");

  return (SurdRange){ start, start + strlen (node->name) };
}

SurdRange
surd_markup_get_local_name (const SurdNode *node)
{
  SurdRange name = surd_markup_get_name (node);

  return (SurdRange){ name.start + surd_markup_get_prefix_length (node), name.end };
}

SurdRange
surd_markup_get_run (const SurdNode *parent, guint first, guint end)
{
  return (SurdRange){ surd_node_get_range (parent->children[first]).start,
                      surd_node_get_range (parent->children[end - 1]).end };
}

SurdRange
surd_markup_get_gap (const SurdNode *node, guint index)
{
  SurdRange gap = surd_node_get_content_range (node);

  if (index > 0)
    gap.start = surd_node_get_range (node->children[index - 1]).end;
  if (index < node->n_children)
    gap.end = surd_node_get_range (node->children[index]).start;

  return gap;
}

SurdRange
surd_markup_get_margin (const char *text, gsize place)
{
  gsize start = place;

  while (start > 0 && (text[start - 1] == ' ' || text[start - 1] == '\t'))
    start--;
  if (start == 0 || text[start - 1] != '\n')
    return (SurdRange){ place, place };

  return (SurdRange){ start - (start > 1 && text[start - 2] == '\r' ? 2 : 1), place };
}

char *
surd_markup_dup_margin (const char *text, const SurdNode *node)
{
  SurdRange margin = surd_markup_get_margin (text, surd_node_get_range (node).start);

  return g_strndup (text + margin.start, margin.end - margin.start);
}

char *
surd_markup_dup_indent_step (const char *text, const SurdNode *node)
{
  gsize length = surd_node_get_root (node)->length;

  return surd_dup_indent_unit (text, length, surd_node_get_range (node).start, TRUE);
}

gboolean
surd_markup_is_complete (const char *text, const SurdNode *node)
{
  if (node->stale || node->start_tag_length == 0)
    return FALSE;

  return node->end_tag_length > 0 || (node->length == node->start_tag_length &&
                                      text[surd_node_get_range (node).end - strlen ("/>")] == '/');
}

const SurdNodeAttribute *
surd_markup_find_attribute (const SurdNode *node, SurdAttribute attribute)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (node->attributes[i].attribute == attribute)
      return &node->attributes[i];

  return NULL;
}

/* Returns FALSE if there is none of that name. Then all its ranges are empty, after the last. */
static gboolean
locate_name (const char *text, const SurdNode *node, const char *name, SurdTagAttribute *found)
{
  gsize start = surd_node_get_range (node).start;
  gsize length = strlen (name);
  gboolean is_found = FALSE;
  SurdTagAttribute next;
  SurdRange end;
  SurdTag tag;

  surd_tag_begin (&tag, text + start, node->start_tag_length);
  end = (SurdRange){ tag.length, tag.length };
  *found = (SurdTagAttribute){ end, end, end };

  /* HTML's names are in any case, but XML may have two that differ only in that. */
  while (surd_tag_next (&tag, &next))
    {
      const char *written = tag.bytes + next.name.start;

      end = (SurdRange){ tag.length, tag.length };
      if (next.name.end - next.name.start == length &&
          (is_found ? strncmp (written, name, length)
                    : g_ascii_strncasecmp (written, name, length)) == 0)
        {
          *found = next;
          is_found = TRUE;
        }
      else if (!is_found)
        *found = (SurdTagAttribute){ end, end, end };
    }

  *found = (SurdTagAttribute){ surd_range_shift (found->whole, start),
                               surd_range_shift (found->name, start),
                               surd_range_shift (found->value, start), found->quote };

  return is_found;
}

SurdTagAttribute
surd_markup_locate (const char *text, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  SurdTagAttribute found;

  locate_name (text, node, attribute->name, &found);

  return found;
}

SurdRange
surd_markup_get_attribute_range (const char *text,
                                 const SurdNode *node,
                                 const SurdNodeAttribute *attribute)
{
  SurdTagAttribute found = surd_markup_locate (text, node, attribute);

  return (SurdRange){ found.name.start, found.whole.end };
}

void
surd_markup_append_characters (GString *markup, const char *characters)
{
  for (const char *p = characters; p != NULL && *p != '\0'; p = g_utf8_next_char (p))
    {
      gunichar c = g_utf8_get_char (p);
      gboolean is_lone_mark = g_unichar_ismark (c) && p == characters;

      if (c == '<' || c == '>' || c == '&' || c == '"')
        g_string_append (markup, c == '<'   ? "&lt;"
                                 : c == '>' ? "&gt;"
                                 : c == '&' ? "&amp;"
                                            : "&quot;");
      else if (c != ' ' && (!g_unichar_isgraph (c) || is_lone_mark))
        g_string_append_printf (markup, "&#x%X;", c);
      else
        g_string_append_unichar (markup, c);
    }
}

char *
surd_markup_escape (const char *characters)
{
  GString *markup = g_string_new (NULL);

  surd_markup_append_characters (markup, characters);

  return g_string_free (markup, FALSE);
}

void
surd_markup_append_attribute (GString *markup, const char *name, const char *value)
{
  if (value == NULL)
    return;

  g_string_append_printf (markup, " %s=\"", name);
  surd_markup_append_characters (markup, value);
  g_string_append_c (markup, '"');
}

gunichar
surd_markup_read_reference (const char *name)
{
  const SurdEntity *entity = surd_entity_lookup (name);
  gboolean is_hexadecimal = g_ascii_strncasecmp (name, "#x", 2) == 0;
  guint64 number;

  if (entity != NULL)
    return g_utf8_strlen (entity->text, -1) == 1 ? g_utf8_get_char (entity->text) : 0;
  if (name[0] != '#' ||
      !g_ascii_string_to_unsigned (name + 1 + is_hexadecimal, is_hexadecimal ? 16 : 10, 1, 0x10FFFF,
                                   &number, NULL))
    return 0;

  return g_unichar_validate (number) ? number : 0;
}

int
surd_markup_get_prefix_length (const SurdNode *node)
{
  return (int) (surd_node_get_local_name (node) - node->name);
}

char *
surd_markup_dup_prefix (const SurdNode *node)
{
  return g_strndup (node->name, surd_markup_get_prefix_length (node));
}

char *
surd_markup_make_token (const SurdNode *beside,
                        const char *name,
                        const char *attributes,
                        const char *characters)
{
  g_autofree char *content = surd_markup_escape (characters);
  int n = surd_markup_get_prefix_length (beside);

  return g_strdup_printf ("<%.*s%s%s>%s</%.*s%s>", n, beside->name, name, attributes, content, n,
                          beside->name, name);
}

void
surd_patch_rename (SurdPatch *patch, const SurdNode *node, const char *local_name)
{
  surd_patch_replace (patch, surd_markup_get_local_name (node), local_name);
  surd_patch_rename_end_tag (patch, node, local_name);
}

void
surd_patch_rename_end_tag (SurdPatch *patch, const SurdNode *node, const char *local_name)
{
  gsize to_end_tag = node->length - node->end_tag_length + strlen ("/");

  if (node->end_tag_length > 0)
    surd_patch_replace (patch, surd_range_shift (surd_markup_get_local_name (node), to_end_tag),
                        local_name);
}

void
surd_patch_wrap (SurdPatch *patch, const SurdNode *beside, SurdRange range, const char *name)
{
  surd_patch_wrap_with (patch, beside, range, name, "");
}

void
surd_patch_wrap_with (SurdPatch *patch,
                      const SurdNode *beside,
                      SurdRange range,
                      const char *name,
                      const char *attributes)
{
  int n = surd_markup_get_prefix_length (beside);

  surd_patch_insert (patch, range.start, "<%.*s%s%s>", n, beside->name, name, attributes);
  surd_patch_insert (patch, range.end, "</%.*s%s>", n, beside->name, name);
}

void
surd_patch_keep_only (SurdPatch *patch, const SurdNode *node, SurdRange kept)
{
  SurdRange range = surd_node_get_range (node);

  surd_patch_replace (patch, (SurdRange){ range.start, kept.start }, "");
  if (kept.end < range.end)
    surd_patch_replace (patch, (SurdRange){ kept.end, range.end }, "");
}

void
surd_patch_set_characters (SurdPatch *patch, const SurdNode *token, const char *characters)
{
  g_autofree char *markup = surd_markup_escape (characters);

  surd_patch_replace (patch, surd_node_get_content_range (token), markup);
}

void
surd_patch_remove_attribute (SurdPatch *patch,
                             const char *text,
                             const SurdNode *node,
                             const SurdNodeAttribute *attribute)
{
  surd_patch_replace (patch, surd_markup_locate (text, node, attribute).whole, "");
}

void
surd_patch_set_attribute (SurdPatch *patch,
                          const char *text,
                          const SurdNode *node,
                          const char *name,
                          const char *value)
{
  g_autofree char *escaped = surd_markup_escape (value);
  g_autofree char *quoted = g_strdup_printf ("=\"%s\"", escaped);
  SurdTagAttribute old;

  if (!locate_name (text, node, name, &old))
    surd_patch_insert (patch, old.whole.end, " %s%s", name, quoted);
  else if (old.quote != '\0' && strchr (escaped, old.quote) == NULL)
    surd_patch_replace (patch, old.value, escaped);
  else
    surd_patch_replace (patch, (SurdRange){ old.name.end, old.whole.end }, quoted);
}
