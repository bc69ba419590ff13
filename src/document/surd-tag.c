#include "document/surd-tag.h"

#include <string.h>

/* NUL past the end. */
static inline char
peek (const SurdTag *tag)
{
  return (char) (tag->length < tag->available ? tag->bytes[tag->length] : '\0');
}

static void
skip_space (SurdTag *tag)
{
  while (g_ascii_isspace (peek (tag)))
    tag->length++;
}

static SurdRange
read_word (SurdTag *tag, const char *enders)
{
  gsize start = tag->length;

  while (!g_ascii_isspace (peek (tag)) && strchr (enders, peek (tag)) == NULL)
    tag->length++;

  return (SurdRange){ start, tag->length };
}

gboolean
surd_tag_begin (SurdTag *tag, const char *bytes, gsize available)
{
  *tag = (SurdTag){ bytes, available };
  if (peek (tag) != '<')
    return FALSE;

  tag->length++;
  tag->is_end = peek (tag) == '/';
  tag->length += tag->is_end;
  if (!g_ascii_isalpha (peek (tag)) && peek (tag) != '_' && (peek (tag) & 0x80) == 0)
    return FALSE;

  tag->name = read_word (tag, "/<>");

  return TRUE;
}

static void
read_value (SurdTag *tag, SurdTagAttribute *attribute)
{
  gsize start = tag->length + 1;
  const char *closer;

  if (peek (tag) != '"' && peek (tag) != '\'')
    {
      attribute->value = read_word (tag, ">");

      /* HTML would keep the slash of <mspace width=1em/>, which no author means. */
      if (peek (tag) == '>' && tag->bytes[tag->length - 1] == '/')
        attribute->value.end = --tag->length;
      return;
    }

  attribute->quote = peek (tag);
  closer = memchr (tag->bytes + start, attribute->quote, tag->available - start);
  attribute->value =
      (SurdRange){ start, closer != NULL ? (gsize) (closer - tag->bytes) : tag->available };
  tag->length = attribute->value.end + (closer != NULL);
}

gboolean
surd_tag_next (SurdTag *tag, SurdTagAttribute *attribute)
{
  gsize start = tag->length;

  if (tag->is_finished)
    return FALSE;

  for (; g_ascii_isspace (peek (tag)) || peek (tag) == '/'; tag->length++)
    tag->is_empty = peek (tag) == '/';

  /* A tag that runs into another is one that is still being typed. */
  if (strchr ("<>", peek (tag)) != NULL)
    {
      tag->is_finished = peek (tag) == '>';
      tag->length += tag->is_finished;
      return FALSE;
    }

  tag->is_empty = FALSE;
  *attribute = (SurdTagAttribute){ .name = read_word (tag, "/<>=") };
  attribute->value = (SurdRange){ tag->length, tag->length };
  skip_space (tag);
  if (peek (tag) == '=')
    {
      tag->length++;
      skip_space (tag);
      read_value (tag, attribute);
    }
  else
    tag->length = attribute->name.end;
  attribute->whole = (SurdRange){ start, tag->length };

  return TRUE;
}

gboolean
surd_tag_finish (SurdTag *tag)
{
  SurdTagAttribute attribute;

  while (surd_tag_next (tag, &attribute))
    continue;

  return tag->is_finished;
}

gboolean
surd_tag_is (const SurdTag *tag, const char *name)
{
  gsize length = strlen (name);
  gsize whole = tag->name.end - tag->name.start;
  const char *end = tag->bytes + tag->name.end;

  return (whole == length || (whole > length && *(end - length - 1) == ':')) &&
         g_ascii_strncasecmp (end - length, name, length) == 0;
}

gboolean
surd_tag_is_among (const SurdTag *tag, const char *const *names, guint n_names)
{
  gsize local = tag->name.end;
  char initial = '\0';

  while (local > tag->name.start && tag->bytes[local - 1] != ':')
    local--;
  if (local < tag->name.end)
    initial = g_ascii_tolower (tag->bytes[local]);

  /* Each tag of a page is asked this, and its first letter rules out most names. */
  for (guint i = 0; i < n_names; i++)
    if (names[i][0] == initial && surd_tag_is (tag, names[i]))
      return TRUE;

  return FALSE;
}

/* HTML, "Void elements". */
gboolean
surd_tag_is_void (const SurdTag *tag)
{
  static const char *const names[] = {
    "area",  "base", "br",   "col",    "embed", "hr",  "img",
    "input", "link", "meta", "source", "track", "wbr",
  };

  return surd_tag_is_among (tag, names, G_N_ELEMENTS (names));
}

gboolean
surd_tag_is_raw (const SurdTag *tag)
{
  static const char *const names[] = { "script", "style", "textarea", "title", "xmp" };

  return surd_tag_is_among (tag, names, G_N_ELEMENTS (names));
}

gsize
surd_measure_raw_element (const char *bytes, gsize available)
{
  g_autofree char *name = NULL;
  const char *end = bytes + available;
  SurdTag tag;

  surd_tag_begin (&tag, bytes, available);
  surd_tag_finish (&tag);
  name = g_strndup (bytes + tag.name.start, tag.name.end - tag.name.start);

  for (const char *p = bytes + tag.length; (p = memchr (p, '<', end - p)) != NULL; p++)
    if (p + 1 < end && p[1] == '/' && surd_tag_begin (&tag, p, end - p) && surd_tag_is (&tag, name))
      return p - bytes;

  return 0;
}
