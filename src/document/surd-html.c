#include "config.h"

#include "document/surd-html.h"

#include <glib/gi18n-lib.h>

#include "document/surd-references.h"
#include "document/surd-tag.h"

#define IS_AMONG(tag, names) surd_tag_is_among ((tag), (names), G_N_ELEMENTS (names))

/* The elements that show a formula to have ended without its end tag. */
static const char *const block_elements[] = {
  "blockquote", "body", "dd", "div",  "dl", "dt", "h1",  "h2",    "h3", "h4", "h5",
  "h6",         "html", "li", "math", "ol", "p",  "pre", "table", "td", "tr", "ul",
};

static const char *const islands[] = { "annotation-xml", "mtext" };

SurdHtmlState
surd_html_state_within (const SurdNode *node)
{
  SurdHtmlState state = { 0 };

  for (; node != NULL; node = node->parent)
    {
      state.n_formulas += node->element == SURD_ELEMENT_MATH;
      state.n_islands +=
          node->element == SURD_ELEMENT_MTEXT || node->element == SURD_ELEMENT_ANNOTATION_XML;
    }

  return state;
}

/* Leaves @range out of the feed, unless it ends after the passage. */
static gsize
drop (SurdPassage *passage, SurdRange range)
{
  if (range.end <= passage->range.end)
    {
      surd_passage_copy (passage, range.start);
      passage->copied = range.end;
    }

  return range.end;
}

static gsize
drop_as_fault (SurdPassage *passage, SurdRange range, SurdFaultKind kind, const char *message)
{
  surd_damages_add (passage->feed->damages, range, kind, range, "%s", message);

  return drop (passage, range);
}

/* The length of what begins at @bytes, or 0 if it does not end within @length. */
typedef gsize (*Measure) (const char *bytes, gsize length);

/* Measures within the passage, and only if need be in all the rest of the text. */
static gsize
find_end (SurdPassage *passage, gsize place, Measure measure)
{
  SurdRange rest = { place, surd_text_get_length (passage->text) };
  gsize length = measure (surd_passage_at (passage, place), passage->range.end - place);

  if (length == 0 && rest.end > passage->range.end)
    {
      length = measure (surd_text_peek (passage->text, rest), rest.end - place);
      passage->bytes = surd_text_peek (passage->text, passage->range);
    }

  return length > 0 ? place + length : 0;
}

/* A tag that is not finished ends at the next. */
static gsize
measure_tag (const char *bytes, gsize length)
{
  SurdTag tag;

  surd_tag_begin (&tag, bytes, length);

  return surd_tag_finish (&tag) || tag.length < length ? tag.length : 0;
}

/* HTML lets the hyphens of the opener be those of the closer too. */
static gsize
take_comment (SurdPassage *passage, gsize place)
{
  const SurdSectionDelimiters *comment = &surd_section_delimiters[SURD_SECTION_COMMENT];
  gssize closer = surd_passage_find (passage, comment->closer, place + strlen ("<!"),
                                     &passage->never_closed[SURD_SECTION_COMMENT]);

  if (closer >= 0)
    return drop (passage, (SurdRange){ place, closer + strlen (comment->closer) });

  return drop_as_fault (passage, (SurdRange){ place, place + strlen (comment->opener) },
                        SURD_FAULT_UNCLOSED_SECTION,
                        _ ("This comment is never closed. End it with “-->”."));
}

static gsize
take_cdata (SurdPassage *passage, gsize place)
{
  const char *closer = surd_section_delimiters[SURD_SECTION_CDATA].closer;
  gssize found =
      surd_passage_find (passage, closer, place, &passage->never_closed[SURD_SECTION_CDATA]);

  /* libxml2 will tell of one that is not closed. */
  return found >= 0 ? found + strlen (closer) : place + 1;
}

static gsize
take_raw_element (SurdPassage *passage, SurdRange start_tag)
{
  gsize end = 0;

  if (!passage->raw_text_never_ends)
    end = find_end (passage, start_tag.start, surd_measure_raw_element);
  passage->raw_text_never_ends = end == 0;

  if (end > 0)
    return drop (passage, (SurdRange){ start_tag.start, end });

  return drop_as_fault (passage, start_tag, SURD_FAULT_UNCLOSED_SECTION,
                        _ ("This element is never closed, so a browser would take the rest of the "
                           "page for its text. Add its end tag."));
}

static void
lower_name (SurdPassage *passage, SurdRange name)
{
  const char *written = surd_passage_at (passage, name.start);
  g_autofree char *lower = g_ascii_strdown (written, (gssize) (name.end - name.start));
  const char *proper = g_str_equal (lower, "definitionurl") ? "definitionURL" : lower;

  if (memcmp (written, proper, name.end - name.start) != 0)
    surd_passage_substitute (passage, name, proper);
}

static void
insert (SurdPassage *passage, gsize place, const char *markup)
{
  surd_passage_substitute (passage, (SurdRange){ place, place }, markup);
}

static void
translate_value (SurdPassage *passage, SurdRange value, char quote)
{
  if (quote == '\0')
    insert (passage, value.start, "\"");

  for (gsize place = value.start; place < value.end;)
    {
      SurdRange sign = { place, place + 1 };
      char c = *surd_passage_at (passage, place);

      if (c == '&')
        place = surd_take_reference (passage, place);
      else if (c == '<' || (c == '"' && quote == '\0'))
        place = surd_passage_substitute (passage, sign, c == '<' ? "&lt;" : "&quot;");
      else
        place++;
    }

  if (quote == '\0')
    insert (passage, value.end, "\"");
}

/* Frameworks have such names as "@click", which XML does not allow. */
static gboolean
is_xml_name (const SurdTag *tag, SurdRange name)
{
  for (gsize i = name.start; i < name.end; i++)
    if (!surd_is_name_byte (tag->bytes[i]))
      return FALSE;

  return name.end > name.start && g_ascii_isalpha (tag->bytes[name.start]);
}

/* The "<" and ">" of a tag go into the feed as they are, since they give an element its range. */
static void
translate_tag (SurdPassage *passage, SurdRange range)
{
  SurdTagAttribute attribute;
  SurdTag tag;

  surd_tag_begin (&tag, surd_passage_at (passage, range.start), range.end - range.start);
  lower_name (passage, surd_range_shift (tag.name, range.start));

  while (surd_tag_next (&tag, &attribute))
    {
      SurdRange name = surd_range_shift (attribute.name, range.start);

      if (!is_xml_name (&tag, attribute.name))
        {
          drop (passage, surd_range_shift (attribute.whole, range.start));
          continue;
        }

      if (attribute.whole.start == attribute.name.start)
        insert (passage, name.start, " ");
      lower_name (passage, name);
      if (attribute.whole.end == attribute.name.end)
        insert (passage, name.end, "=");
      translate_value (passage, surd_range_shift (attribute.value, range.start), attribute.quote);
    }

  if (!tag.is_empty && !tag.is_end && surd_tag_is_void (&tag))
    insert (passage, range.end - 1, "/");
}

static void
break_out (SurdPassage *passage, SurdHtmlState *state, gsize place)
{
  insert (passage, place, SURD_LAST_TAG);
  *state = (SurdHtmlState){ 0 };
}

static void
follow_tag (SurdHtmlState *state, const SurdTag *tag)
{
  guint *count = surd_tag_is (tag, "math") ? &state->n_formulas
                 : IS_AMONG (tag, islands) ? &state->n_islands
                                           : NULL;

  if (count != NULL && tag->is_end)
    *count -= *count > 0;
  else if (count != NULL && !tag->is_empty)
    *count += 1;

  if (state->n_formulas == 0)
    state->n_islands = 0;
}

static gsize
take_tag (SurdPassage *passage, SurdHtmlState *state, gsize place)
{
  SurdRange range = { place, find_end (passage, place, measure_tag) };
  gboolean is_math;
  SurdTag tag;

  if (range.end > passage->range.end)
    return range.end;

  surd_tag_begin (&tag, surd_passage_at (passage, place), passage->range.end - place);
  is_math = surd_tag_is (&tag, "math");
  if (range.end == 0 || !surd_tag_finish (&tag))
    {
      /* In a page's text, "a<b" is a slip that browsers let pass. */
      if (state->n_formulas == 0 && !is_math && range.end > 0)
        return drop (passage, range);

      range.end = MAX (range.end, place + tag.name.end);
      return drop_as_fault (passage, range, SURD_FAULT_BAD_TAG,
                            _ ("This tag is not finished. End it with “>”."));
    }

  if (state->n_formulas > 0 && state->n_islands == 0 && IS_AMONG (&tag, block_elements) &&
      !(is_math && tag.is_end))
    break_out (passage, state, place);

  if (state->n_formulas == 0 && !is_math)
    return surd_tag_is_raw (&tag) && !tag.is_end && !tag.is_empty
               ? take_raw_element (passage, range)
               : drop (passage, range);

  translate_tag (passage, range);
  follow_tag (state, &tag);

  return range.end;
}

/* A DOCTYPE or a processing instruction, both of which are comments to HTML. */
static gsize
measure_declaration (const char *bytes, gsize length)
{
  for (gsize i = 1; i < length; i++)
    if (bytes[i] == '>' || bytes[i] == '<')
      return i + (bytes[i] == '>');

  return length;
}

static gsize
take_markup (SurdPassage *passage, SurdHtmlState *state, gsize place)
{
  const char *bytes = surd_passage_at (passage, place);
  gsize available = passage->range.end - place;
  SurdRange sign = { place, place + 1 };
  SurdSectionKind kind;
  SurdTag tag;

  if (surd_tag_begin (&tag, bytes, available) && g_ascii_isalpha (bytes[tag.name.start]))
    return take_tag (passage, state, place);
  if (surd_passage_has_section (passage, place, &kind))
    {
      if (kind == SURD_SECTION_COMMENT)
        return take_comment (passage, place);
      if (kind == SURD_SECTION_CDATA && state->n_formulas > 0)
        return take_cdata (passage, place);
    }
  if (surd_passage_has (passage, place, "<!") || surd_passage_has (passage, place, "<?"))
    return drop (passage, (SurdRange){ place, place + measure_declaration (bytes, available) });

  return state->n_formulas > 0 ? surd_passage_substitute (passage, sign, "&lt;")
                               : drop (passage, sign);
}

gsize
surd_feed_html (SurdPassage *passage, SurdHtmlState *state)
{
  gsize place = passage->range.start;

  while (place < passage->range.end)
    {
      char c = *surd_passage_at (passage, place);

      if (surd_passage_give_up (passage, place))
        return passage->range.end;

      if (c == '<')
        place = take_markup (passage, state, place);
      else if (state->n_formulas == 0)
        place = drop (passage, (SurdRange){ place, place + 1 });
      else
        place = c == '&' ? surd_take_reference (passage, place) : place + 1;
    }

  return place;
}

gboolean
surd_html_enter_hole (SurdPassage *passage, SurdHtmlState *state, const SurdHole *hole)
{
  SurdHtmlState before = surd_html_state_within (hole->parent);

  if (before.n_formulas == 0 && state->n_formulas > 0 && state->n_islands == 0)
    break_out (passage, state, hole->range.start);

  /* Recovery from a fault can leave parts of a formula outside it, and now they are page. */
  for (guint i = 0; before.n_formulas == 0 && i < hole->n_nodes; i++)
    if (hole->parent->children[hole->first + i]->element != SURD_ELEMENT_MATH)
      return FALSE;

  return before.n_formulas == state->n_formulas && before.n_islands == state->n_islands;
}
