#include "config.h"

#include "document/surd-xml.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "document/surd-references.h"

#define BLOCK 64

static const char *const never_closed_messages[SURD_N_SECTION_KINDS] = {
  [SURD_SECTION_COMMENT] =
      N_ ("This comment is never closed. End it with “-->”, and keep “--” out of it."),
  [SURD_SECTION_CDATA] = N_ ("This CDATA section is never closed. End it with “]]>”."),
  [SURD_SECTION_INSTRUCTION] =
      N_ ("This processing instruction is never closed. End it with “?>”."),
};

static gboolean
is_xml_declaration (const SurdPassage *passage, gsize place, gsize end)
{
  return end > place + strlen ("<?xml") && surd_passage_has (passage, place, "<?xml") &&
         g_ascii_isspace (*surd_passage_at (passage, place + strlen ("<?xml")));
}

/* Where the section that is open at @from ends, or -1 if it does not. A comment ends at the first
 * two hyphens, rightly or wrongly. */
static gssize
find_section_end (SurdPassage *passage, gsize from, SurdSectionKind kind)
{
  const char *closer = surd_section_delimiters[kind].closer;
  gssize found = surd_passage_find (passage, kind == SURD_SECTION_COMMENT ? "--" : closer, from,
                                    &passage->never_closed[kind]);
  gssize end = found + (gssize) strlen (closer);

  return found >= 0 && surd_text_get_byte (passage->text, end - 1) == '>' ? end : -1;
}

static gsize
take_section (SurdPassage *passage, gsize place, SurdSectionKind kind)
{
  SurdRange opener = { place, place + strlen (surd_section_delimiters[kind].opener) };
  gssize end = find_section_end (passage, opener.end, kind);

  if (end < 0)
    {
      surd_damages_add (passage->feed->damages, opener, SURD_FAULT_UNCLOSED_SECTION, opener, "%s",
                        _ (never_closed_messages[kind]));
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
  SurdSectionKind kind;

  if (g_ascii_isalpha (next) || next == '/' || next == '_' || (next & 0x80) != 0)
    return sign.end;

  if (place == doctype.start && doctype.end > place)
    return doctype.end <= passage->range.end ? surd_passage_substitute (passage, doctype, "")
                                             : doctype.end;

  if (surd_passage_has_section (passage, place, &kind))
    return take_section (passage, place, kind);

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
