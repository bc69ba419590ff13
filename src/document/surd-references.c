#include "config.h"

#include "document/surd-references.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document/surd-tag.h"
#include "vocabulary/surd-entities.h"

#define MAX_ENTITY_DEPTH 16
#define MAX_ENTITY_NAME 128

/* Copies the name out of the reference at @start, and returns the reference's length or 0. */
static gsize
read_entity_name (const char *start, const char *end, char name[MAX_ENTITY_NAME])
{
  gsize length = 0;

  for (const char *p = start + 1; p < end && length < MAX_ENTITY_NAME; p++)
    {
      name[length] = '\0';
      if (*p == ';' && length > 0)
        return length + 2;
      if (!surd_is_name_byte (*p))
        break;
      name[length++] = *p;
    }

  return 0;
}

static gboolean expand_entity (SurdFeed *feed, const char *name, guint depth);

static gboolean
expand_declared_entity (SurdFeed *feed, const char *text, guint depth)
{
  gsize length = strlen (text);
  gboolean has_markup = strchr (text, '<') != NULL;

  if (depth >= MAX_ENTITY_DEPTH || length >= feed->expansion_budget)
    return FALSE;
  feed->expansion_budget -= length + 1;

  for (const char *p = text; *p != '\0';)
    {
      char name[MAX_ENTITY_NAME];
      gsize reference = *p == '&' ? read_entity_name (p, text + length, name) : 0;

      if (reference > 0 && !expand_entity (feed, name, depth + 1))
        return FALSE;

      if (reference > 0)
        p += reference;
      else if ((*p == '"' || *p == '\'') && !has_markup)
        g_string_append_printf (feed->bytes, "&#%d;", *p++); /* it may land in an attribute */
      else
        g_string_append_c (feed->bytes, *p++);
    }

  return TRUE;
}

/* An unknown entity is shown as it is written. Fails only where the expansion is too large. */
static gboolean
expand_entity (SurdFeed *feed, const char *name, guint depth)
{
  const char *declared = g_hash_table_lookup (feed->doctype->entities, name);
  const SurdEntity *entity;

  if (declared != NULL)
    return expand_declared_entity (feed, declared, depth);

  entity = surd_entity_lookup (name);
  if (entity == NULL)
    g_string_append_printf (feed->bytes, "&amp;%s;", name);
  else
    for (const char *p = entity->text; *p != '\0'; p = g_utf8_next_char (p))
      g_string_append_printf (feed->bytes, "&#%u;", g_utf8_get_char (p));

  return TRUE;
}

/* HTML lets the names that it had first, which are those of Latin-1, go without their ";". */
static const SurdEntity *
find_unfinished_entity (const SurdPassage *passage, gsize place)
{
  const SurdEntity *entity;
  char name[MAX_ENTITY_NAME] = "";
  gsize length = 0;

  while (++place < passage->range.end && length + 1 < sizeof name &&
         g_ascii_isalnum (*surd_passage_at (passage, place)))
    name[length++] = *surd_passage_at (passage, place);

  entity = surd_passage_has (passage, place, "=") ? NULL : surd_entity_lookup (name);
  if (entity != NULL && (strchr ("<>&\"", entity->text[0]) != NULL ||
                         (g_utf8_get_char (entity->text) & ~0x7F) == 0x80))
    return entity;

  return NULL;
}

static gsize
take_ampersand (SurdPassage *passage, gsize place)
{
  SurdFeed *feed = passage->feed;
  SurdRange sign = { place, place + 1 };
  const SurdEntity *entity =
      feed->doctype->is_html ? find_unfinished_entity (passage, place) : NULL;

  if (entity != NULL)
    {
      surd_passage_substitute (passage, (SurdRange){ place, sign.end + strlen (entity->name) }, "");
      expand_entity (feed, entity->name, 0);
      return passage->copied;
    }

  if (!feed->doctype->is_html)
    surd_damages_add (
        feed->damages, sign, SURD_FAULT_STRAY_AMPERSAND, sign, "%s",
        _ ("“&” begins an entity, which ends with “;”. For the sign itself, write “&amp;”."));

  return surd_passage_substitute (passage, sign, "&amp;");
}

gsize
surd_take_reference (SurdPassage *passage, gsize place)
{
  SurdFeed *feed = passage->feed;
  char name[MAX_ENTITY_NAME];
  gsize length;
  gsize fed;
  SurdRange range;

  if (surd_passage_has (passage, place, "&#"))
    return place + 2;

  length = read_entity_name (surd_passage_at (passage, place),
                             surd_passage_at (passage, passage->range.end), name);
  if (length == 0)
    return take_ampersand (passage, place);

  range = (SurdRange){ place, place + length };
  if (!feed->doctype->has_external_part && surd_entity_lookup (name) == NULL &&
      !g_hash_table_contains (feed->doctype->entities, name))
    surd_damages_add (
        feed->damages, range, SURD_FAULT_UNKNOWN_ENTITY, range,
        _ ("There is no entity “&%s;”. Check its spelling, or type the character itself."), name);

  surd_passage_substitute (passage, range, "");
  fed = feed->bytes->len;
  if (!expand_entity (feed, name, 0))
    {
      g_string_truncate (feed->bytes, fed);
      surd_damages_add (feed->damages, range, SURD_FAULT_OVER_LIMIT, range,
                        _ ("The entity “&%s;” refers to itself, or makes the document’s entities "
                           "expand to more than 16 MB."),
                        name);
    }

  return range.end;
}
