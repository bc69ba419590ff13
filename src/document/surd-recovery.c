#include "config.h"

#include "document/surd-recovery.h"

#include <glib/gi18n-lib.h>
#include <libxml/xmlerror.h>
#include <string.h>

#include "document/surd-section.h"
#include "document/surd-tag.h"
#include "vocabulary/surd-unicode.h"

static const struct
{
  int code;
  const char *message;
} messages[] = {
  { XML_ERR_INVALID_CHAR, N_ ("XML does not allow this character. Delete it.") },
  { XML_ERR_INVALID_CHARREF, N_ ("A character reference is written “&#945;” or “&#x3B1;”.") },
  { XML_ERR_INVALID_DEC_CHARREF, N_ ("A character reference is written “&#945;” or “&#x3B1;”.") },
  { XML_ERR_INVALID_HEX_CHARREF, N_ ("A character reference is written “&#945;” or “&#x3B1;”.") },
  { XML_ERR_MISPLACED_CDATA_END, N_ ("“]]>” may only end a CDATA section. Write “]]&gt;”.") },
  { XML_ERR_ATTRIBUTE_NOT_STARTED, N_ ("An attribute’s value must be in quotation marks.") },
  { XML_ERR_ATTRIBUTE_NOT_FINISHED, N_ ("An attribute’s value lacks its closing quotation mark.") },
  { XML_ERR_LT_IN_ATTRIBUTE, N_ ("An attribute’s value lacks its closing quotation mark, or has a "
                                 "“<” that should be “&lt;”.") },
  { XML_ERR_ATTRIBUTE_WITHOUT_VALUE, N_ ("An attribute needs a value, as in name=\"value\".") },
  { XML_ERR_ATTRIBUTE_REDEFINED,
    N_ ("This tag gives the same attribute twice. Delete one of them.") },
};

/* A tag that libxml2 refused, by its place in the feed. */
typedef struct
{
  gsize start;
  gsize end;
  char *name;
  gboolean finished; /* it has its ">" */
  gboolean bare;     /* and nothing but white space between the name and that */
} Tag;

static const char *
message_for (int code, const char *otherwise)
{
  for (guint i = 0; i < G_N_ELEMENTS (messages); i++)
    if (messages[i].code == code)
      return _ (messages[i].message);

  return otherwise;
}

static Tag
read_tag (const char *bytes, gsize start)
{
  const char *name = bytes + start + (bytes[start + 1] == '/' ? 2 : 1);
  const char *after_name = name;
  const char *end = name + strcspn (name, "<>");
  gboolean finished = *end == '>';

  while (surd_is_name_byte (*after_name))
    after_name++;
  if (!finished)
    end = name + strcspn (name, "<\r\n");

  return (Tag){
    .start = start,
    .end = end - bytes + finished,
    .name = g_strndup (name, after_name - name),
    .finished = finished,
    .bare = finished && after_name + strspn (after_name, SURD_WHITE_SPACE) == end,
  };
}

static void
add_damage (SurdFeed *feed, SurdRange fed, SurdFaultKind kind, const char *message)
{
  SurdRange range = surd_feed_map (feed, fed);

  surd_damages_add (feed->damages, range, kind, range, "%s", message);
}

void
surd_close_unclosed (SurdFeed *feed, SurdBuilder *builder, guint count, gsize place)
{
  SurdRange here = { place, place };

  for (guint i = 0; i < count; i++)
    {
      const SurdOpenElement *open = surd_builder_get_open (builder, 0);
      SurdRange start_tag = { open->start, open->start + open->node->start_tag_length };

      surd_damages_add (feed->damages, here, SURD_FAULT_UNCLOSED_ELEMENT, start_tag,
                        _ ("<%1$s> is never closed. Add the end tag </%1$s>."), open->node->name);
      surd_builder_close (builder, here);
    }
}

static void
recover_end_tag (SurdFeed *feed, SurdBuilder *builder, const Tag *tag)
{
  SurdRange range = surd_feed_map (feed, (SurdRange){ tag->start, tag->end });
  SurdOpenElement *innermost = surd_builder_get_open (builder, 0);
  guint depth = surd_builder_get_depth (builder);
  guint match = 0;

  while (match < depth &&
         !g_str_equal (surd_builder_get_open (builder, match)->node->name, tag->name))
    match++;

  if (!tag->bare)
    surd_damages_add (feed->damages, range, SURD_FAULT_BAD_TAG, range, "%s",
                      _ ("This end tag is not finished. It needs a name and then “>”."));
  else if (depth == 0)
    surd_damages_add (feed->damages, range, SURD_FAULT_STRAY_END_TAG, range,
                      _ ("</%1$s> closes nothing. Delete it, or add the start tag <%1$s>."),
                      tag->name);
  else if (match == depth)
    surd_damages_add (feed->damages, range, SURD_FAULT_WRONG_END_TAG, range,
                      _ ("</%1$s> does not match the start tag <%2$s>. Write </%2$s>."), tag->name,
                      innermost->node->name);

  /* A token holds no elements, so any end tag in it was meant for it. */
  if (match == depth && surd_element_is (innermost->node->element, SURD_ELEMENT_IS_TOKEN))
    {
      innermost->in_doubt = TRUE;
      surd_builder_close (builder, range);
    }
  else if (match < depth)
    {
      surd_close_unclosed (feed, builder, match, range.start);
      surd_builder_get_open (builder, 0)->in_doubt |= !tag->bare;
      surd_builder_close (builder, range);
    }
}

static void
recover_break_out (SurdFeed *feed, SurdBuilder *builder, gsize start)
{
  SurdRange here = { start, start };

  if (surd_builder_get_depth (builder) == 0)
    add_damage (feed, here, SURD_FAULT_OTHER,
                _ ("In HTML this tag ends the formula. Move it out, or put it in an <mtext>."));
  surd_close_unclosed (feed, builder, surd_builder_get_depth (builder),
                       surd_feed_map (feed, here).start);
}

static void
recover_start_tag (SurdFeed *feed, SurdBuilder *builder, const Tag *tag, int code)
{
  SurdRange fed = { tag->start, tag->end };
  SurdRange range = surd_feed_map (feed, fed);
  const char *message = _ ("This tag is not finished. End it with “>”.");
  char *colon = strchr (tag->name, ':');

  if (tag->finished || code == XML_ERR_LT_IN_ATTRIBUTE)
    message = message_for (code, _ ("A tag holds a name, and then attributes such as "
                                    "name=\"value\" with spaces between them."));
  add_damage (feed, fed, SURD_FAULT_BAD_TAG, message);

  if (!tag->finished || surd_builder_get_depth (builder) >= SURD_MAX_DEPTH)
    return;

  if (colon != NULL)
    *colon = '\0';
  surd_builder_open (builder, colon != NULL ? tag->name : NULL,
                     colon != NULL ? colon + 1 : tag->name, range)
      ->in_doubt = TRUE;
  surd_builder_get_open (builder, 0)->fed = tag->start;
  if (feed->bytes->str[tag->end - 2] == '/')
    surd_builder_close (builder, (SurdRange){ range.end, range.end });
}

static gsize
recover_characters (SurdFeed *feed, const SurdXmlError *error, gsize next_tag)
{
  const char *bytes = feed->bytes->str;
  SurdRange whole = surd_feed_map (feed, (SurdRange){ error->read, next_tag });
  SurdRange culprit = { error->read, next_tag };

  /* libxml2 stops on a bad character, but after a bad reference. */
  if ((guchar) bytes[error->stop] < ' ' && !g_ascii_isspace (bytes[error->stop]))
    culprit = (SurdRange){ error->stop, error->stop + 1 };

  surd_damages_add (feed->damages, whole, SURD_FAULT_BAD_CHARACTER, surd_feed_map (feed, culprit),
                    "%s",
                    message_for (error->code, _ ("XML does not allow this character. Delete it.")));

  return next_tag;
}

gsize
surd_recover (SurdFeed *feed, SurdBuilder *builder, const SurdXmlError *error)
{
  const char *bytes = feed->bytes->str;
  gsize start = error->read + strcspn (bytes + error->read, "<");
  Tag tag;

  if (error->stop <= start && error->read < start)
    return recover_characters (feed, error, start);

  if (start + strlen (SURD_LAST_TAG) >= feed->bytes->len)
    {
      if (!feed->is_cut_short)
        surd_close_unclosed (feed, builder, surd_builder_get_depth (builder),
                             surd_feed_map (feed, (SurdRange){ start, start }).start);
      return feed->bytes->len;
    }

  tag = read_tag (bytes, start);
  if (g_str_equal (tag.name, "_") && feed->doctype->is_html)
    recover_break_out (feed, builder, start);
  else if (bytes[start + 1] == '/')
    recover_end_tag (feed, builder, &tag);
  else if (bytes[start + 1] != '!' && bytes[start + 1] != '?')
    recover_start_tag (feed, builder, &tag, error->code);
  else if (surd_is_doctype (bytes, (SurdRange){ start, feed->bytes->len }))
    add_damage (feed, (SurdRange){ start, tag.end }, SURD_FAULT_UNCLOSED_SECTION,
                _ ("This DOCTYPE is not finished, is not written rightly, does not come first, or "
                   "is over the limit of 1 MB."));
  else
    add_damage (
        feed, (SurdRange){ start, tag.end }, SURD_FAULT_OTHER,
        message_for (error->code, _ ("This is not a comment, a CDATA section or a processing "
                                     "instruction. A comment begins with “<!--”.")));
  g_free (tag.name);

  return tag.end;
}
