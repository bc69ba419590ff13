#include "document/surd-section.h"

#include <string.h>

const SurdSectionDelimiters surd_section_delimiters[SURD_N_SECTION_KINDS] = {
  [SURD_SECTION_COMMENT] = { "<!--", "-->" },
  [SURD_SECTION_CDATA] = { "<![CDATA[", "]]>" },
  [SURD_SECTION_INSTRUCTION] = { "<?", "?>" },
};

static gboolean
starts_with (const char *text, SurdRange range, const char *prefix)
{
  gsize length = strlen (prefix);

  return range.start + length <= range.end && memcmp (text + range.start, prefix, length) == 0;
}

/* The end of @range if @byte is not in it. */
static gsize
find_byte (const char *text, SurdRange range, char byte)
{
  const char *found =
      range.start < range.end ? memchr (text + range.start, byte, range.end - range.start) : NULL;

  return found != NULL ? (gsize) (found - text) : range.end;
}

gboolean
surd_section_identify (const char *text, SurdRange range, SurdSectionKind *kind)
{
  for (*kind = 0; *kind < SURD_N_SECTION_KINDS; ++*kind)
    if (starts_with (text, range, surd_section_delimiters[*kind].opener))
      return TRUE;

  return FALSE;
}

/* Under a sanitizer memmem() checks all of its haystack, so many sections would be quadratic. */
gboolean
surd_section_read (const char *text, SurdRange range, SurdSection *section)
{
  SurdSectionKind kind;
  const char *closer;
  SurdRange rest;

  if (!surd_section_identify (text, range, &kind))
    return FALSE;

  closer = surd_section_delimiters[kind].closer;
  rest = (SurdRange){ range.start + strlen (surd_section_delimiters[kind].opener), range.end };
  for (; (rest.start = find_byte (text, rest, closer[0])) < rest.end; rest.start++)
    if (starts_with (text, rest, closer))
      {
        range.end = rest.start + strlen (closer);
        break;
      }
  *section = (SurdSection){ kind, range, rest.start < rest.end };

  return TRUE;
}

gboolean
surd_section_next (const char *text, SurdRange *rest, SurdSection *section)
{
  for (; (rest->start = find_byte (text, *rest, '<')) < rest->end; rest->start++)
    if (surd_section_read (text, *rest, section))
      {
        rest->start = section->range.end;
        return TRUE;
      }

  return FALSE;
}

gboolean
surd_is_doctype (const char *text, SurdRange range)
{
  gsize length = strlen (SURD_DOCTYPE_OPENER);

  return range.start + length <= range.end &&
         g_ascii_strncasecmp (text + range.start, SURD_DOCTYPE_OPENER, length) == 0;
}

gboolean
surd_skip_doctype (const char *text, SurdRange *rest)
{
  gboolean in_subset = FALSE;
  SurdSection section;

  rest->start += strlen (SURD_DOCTYPE_OPENER);
  while (rest->start < rest->end)
    {
      char byte = text[rest->start];

      if (byte == '<' && surd_section_read (text, *rest, &section) &&
          section.kind != SURD_SECTION_CDATA)
        {
          rest->start = section.range.end;
          continue;
        }
      if (byte == '<' && !starts_with (text, *rest, "<!"))
        break;

      rest->start++;
      if (byte == '"' || byte == '\'')
        {
          rest->start = find_byte (text, *rest, byte);
          rest->start += rest->start < rest->end;
        }
      else if (byte == '[' || byte == ']')
        in_subset = byte == '[';
      else if (byte == '>' && !in_subset)
        return TRUE;
    }

  return FALSE;
}
