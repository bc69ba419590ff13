#include "config.h"

#include "document/surd-xml.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document/surd-references.h"

#define BLOCK 64

/* Text in which markup has no meaning. */
typedef struct
{
  const char *opener;
  const char *closer;
  const char *message;
} Section;

enum
{
  COMMENT,
  CDATA,
  INSTRUCTION,
  N_SECTIONS
};
G_STATIC_ASSERT (N_SECTIONS <= SURD_MAX_SECTION_KINDS);

static const Section sections[N_SECTIONS] = {
  /* A comment ends at the first two hyphens, rightly or wrongly. */
  { "<!--", "--",
    N_ ("This comment is never closed. End it with “-->”, and keep “--” out of it.") },
  { "<![CDATA[", "]]>", N_ ("This CDATA section is never closed. End it with “]]>”.") },
  { "<?", "?>", N_ ("This processing instruction is never closed. End it with “?>”.") },
};

static gboolean
is_xml_declaration (const SurdPassage *passage, gsize place, gsize end)
{
  return end > place + strlen ("<?xml") && surd_passage_has (passage, place, "<?xml") &&
         g_ascii_isspace (*surd_passage_at (passage, place + strlen ("<?xml")));
}

/* Where the section that is open at @from ends, or -1 if it does not. */
static gssize
find_section_end (SurdPassage *passage, gsize from, guint kind)
{
  const char *closer = sections[kind].closer;
  gssize found;
  gsize end;

  found = surd_passage_find (passage, closer, from, &passage->never_closed[kind]);
  if (found < 0)
    return -1;

  end = found + strlen (closer);
  if (kind != COMMENT)
    return (gssize) end;

  if (end < surd_text_get_length (passage->text) &&
      *surd_text_peek (passage->text, (SurdRange){ end, end + 1 }) == '>')
    return (gssize) end + 1;

  return -1;
}

static gsize
take_section (SurdPassage *passage, gsize place, guint kind)
{
  const Section *section = &sections[kind];
  SurdRange opener = { place, place + strlen (section->opener) };
  gssize end = find_section_end (passage, opener.end, kind);

  /* A search beyond the passage may have moved it. */
  passage->bytes = surd_text_peek (passage->text, passage->range);

  if (end < 0)
    {
      surd_damages_add (passage->feed->damages, opener, SURD_FAULT_UNCLOSED_SECTION, opener, "%s",
                        _ (section->message));
      return surd_passage_substitute (passage, opener, "");
    }

  /* The text is UTF-8 by now, whatever a declaration says and wherever it stands. */
  if ((gsize) end <= passage->range.end && is_xml_declaration (passage, place, end))
    return surd_passage_substitute (passage, (SurdRange){ place, end }, "");

  return end;
}

static gsize
take_markup (SurdPassage *passage, gsize place)
{
  SurdRange doctype = passage->feed->doctype->range;
  SurdRange sign = { place, place + 1 };
  char next = (char) (sign.end < passage->range.end ? *surd_passage_at (passage, sign.end) : '\0');

  if (g_ascii_isalpha (next) || next == '/' || next == '_' || (next & 0x80) != 0)
    return sign.end;

  if (place == doctype.start && doctype.end > place)
    return doctype.end <= passage->range.end ? surd_passage_substitute (passage, doctype, "")
                                             : doctype.end;

  for (guint i = 0; i < N_SECTIONS; i++)
    if (surd_passage_has (passage, place, sections[i].opener))
      return take_section (passage, place, i);

  if (next == '!')
    return sign.end;

  surd_damages_add (
      passage->feed->damages, sign, SURD_FAULT_STRAY_LESS_THAN, sign, "%s",
      _ ("“<” begins a tag, and needs a name after it. For the sign itself, write “&lt;”."));
  return surd_passage_substitute (passage, sign, "&lt;");
}

/* Whether a reference begins here, or a "<" that does not plainly begin a tag. It has no branch, so
 * that the compiler can test a whole block at once. */
static inline guchar
needs_attention (const char *bytes)
{
  guchar begins_tag = (bytes[1] == '/') | ((guchar) (bytes[1] - 'a') < 26);

  return (bytes[0] == '&') | ((bytes[0] == '<') & (begins_tag ^ 1));
}

/* The bytes before the first that needs attention. */
static gsize
count_ordinary (const char *bytes, gsize length)
{
  gsize count = 0;

  for (; count + BLOCK < length; count += BLOCK)
    {
      guchar any = 0;

      for (gsize i = 0; i < BLOCK; i++)
        any |= needs_attention (bytes + count + i);
      if (any)
        break;
    }

  for (; count + 1 < length; count++)
    if (needs_attention (bytes + count))
      return count;

  return length - (bytes[length - 1] == '<' || bytes[length - 1] == '&');
}

gsize
surd_feed_xml (SurdPassage *passage)
{
  gsize place = passage->range.start;
  gsize end = passage->range.end;

  while (place < end)
    {
      if (surd_passage_give_up (passage, place))
        return end;

      place += count_ordinary (surd_passage_at (passage, place), end - place);
      if (place < end)
        place = *surd_passage_at (passage, place) == '<' ? take_markup (passage, place)
                                                         : surd_take_reference (passage, place);
    }

  return place;
}
