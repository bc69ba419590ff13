#include "document/surd-locus.h"

#include <string.h>

#include "document/surd-lexer.h"

/* In bytes: how far the text is read on either side of a place. */
#define REACH ((gsize) 32 * 1024)

/* In bytes: how far from an element's end its end tag is looked for. */
#define LONGEST_END_TAG 256

static gboolean
touches (SurdRange range, gsize byte)
{
  return range.start <= byte && byte <= range.end;
}

static SurdRange
get_name (const SurdNode *node, gsize start)
{
  return node->parent != NULL ? (SurdRange){ start, start + strlen (node->name) }
                              : (SurdRange){ 0, 0 };
}

static SurdRange
get_start_name (const SurdNode *node)
{
  return get_name (node, surd_node_get_range (node).start + strlen ("<"));
}

/* A tag that comes from an entity is not in the text. */
static gboolean
has_sound_tags (const SurdNode *node)
{
  return node->start_tag_length >= strlen (node->name) + strlen ("<>") &&
         node->end_tag_length >= strlen (node->name) + strlen ("</>");
}

static const SurdNode *
find_container (const SurdDocument *document, gsize byte)
{
  const SurdNode *node = surd_document_find_node (document, byte);

  while (node->parent != NULL &&
         (!has_sound_tags (node) || byte < surd_node_get_content_range (node).start ||
          byte >= surd_node_get_range (node).end))
    node = node->parent;

  return node;
}

/* Where to read from, so as to meet each start tag that is open at @byte and not in the tree. */
static gsize
find_anchor (const SurdDocument *document, const SurdNode *container, gsize byte)
{
  gsize start = surd_node_get_range (container).start;
  guint n_before = surd_node_count_children_before (container, byte - start + 1);
  gsize anchor = surd_node_get_content_range (container).start;
  gboolean is_page = container->parent == NULL && surd_document_is_html (document);

  if (n_before > 0 && !is_page && surd_document_get_n_faults (document) == 0)
    anchor = surd_node_get_range (container->children[n_before - 1]).end;

  return MAX (anchor, byte - MIN (byte, REACH));
}

static gboolean
is_within (const SurdLexeme *lexeme, gsize byte)
{
  return lexeme->range.start < byte && byte < lexeme->range.end + !lexeme->is_finished;
}

/* @open holds the names of the open elements. An end tag closes all that is within its element. */
static void
follow (const SurdLexer *lexer, const SurdLexeme *lexeme, GArray *open)
{
  const char *name = lexeme->tag.bytes + lexeme->tag.name.start;

  if (lexeme->kind == SURD_LEXEME_SECTION || !lexeme->is_finished)
    return;

  if (lexeme->kind == SURD_LEXEME_START_TAG && !lexeme->is_empty && open->len < SURD_MAX_DEPTH)
    g_array_append_val (open, lexeme->name);
  else if (lexeme->kind == SURD_LEXEME_END_TAG)
    for (guint i = open->len; i-- > 0;)
      if (surd_lexer_has_name (lexer, g_array_index (open, SurdRange, i), name,
                               lexeme->name.end - lexeme->name.start))
        {
          g_array_set_size (open, i);
          break;
        }
}

/* Reads up to @byte, and returns whether that is within @lexeme. */
static gboolean
read_to (SurdLexer *lexer, gsize byte, GArray *open, SurdLexeme *lexeme)
{
  while (surd_lexer_next (lexer, lexeme) && lexeme->range.start < byte)
    {
      if (is_within (lexeme, byte))
        return TRUE;
      follow (lexer, lexeme, open);
    }

  return FALSE;
}

static gboolean
is_word_byte (char byte)
{
  return !g_ascii_isspace (byte) && strchr ("<>&\"'", byte) == NULL;
}

static gboolean
is_reference_byte (char byte)
{
  return surd_is_name_byte (byte) || byte == '#';
}

static SurdRange
spread (const SurdLexer *lexer, gsize byte, gboolean (*belongs) (char byte))
{
  SurdRange range = { byte, byte };

  while (belongs (surd_lexer_get_byte (lexer, range.start - 1)))
    range.start--;
  while (belongs (surd_lexer_get_byte (lexer, range.end)))
    range.end++;

  return range;
}

static void
read_characters (SurdLocus *locus, const SurdLexer *lexer, gsize byte)
{
  SurdRange name = spread (lexer, byte, is_reference_byte);

  if (surd_lexer_get_byte (lexer, name.start - 1) == '&')
    {
      locus->kind = SURD_LOCUS_REFERENCE;
      locus->word =
          (SurdRange){ name.start - 1, name.end + (surd_lexer_get_byte (lexer, name.end) == ';') };
      return;
    }

  locus->word = spread (lexer, byte, is_word_byte);
  if (surd_lexer_get_byte (lexer, locus->word.start - 1) == '&')
    for (gsize place = byte; place > locus->word.start; place--)
      if (surd_lexer_get_byte (lexer, place - 1) == ';')
        locus->word.start = place;
}

/* Returns whether @byte is in the attribute's name or value. */
static gboolean
read_attribute (SurdLocus *locus, const SurdLexer *lexer, SurdTagAttribute attribute, gsize byte)
{
  SurdRange name = surd_range_shift (attribute.name, locus->tag.start);
  SurdRange value = surd_range_shift (attribute.value, locus->tag.start);
  gboolean has_value = attribute.whole.end > attribute.name.end;

  /* What follows an "=" that has just been typed is the next attribute, not a value. */
  if (attribute.quote == '\0' && touches ((SurdRange){ name.end + 1, value.start - 1 }, byte) &&
      surd_lexer_get_byte (lexer, byte - 1) == '=')
    value = (SurdRange){ byte, byte };

  if (touches (name, byte))
    {
      locus->kind = SURD_LOCUS_ATTRIBUTE_NAME;
      locus->word = name;
    }
  else if (has_value && touches (value, byte))
    {
      locus->kind = SURD_LOCUS_ATTRIBUTE_VALUE;
      read_characters (locus, lexer, byte);
      locus->word.start = MAX (locus->word.start, value.start);
      locus->word.end = MIN (locus->word.end, value.end);
    }
  else
    return FALSE;

  locus->attribute = name;
  locus->value = has_value ? value : (SurdRange){ 0, 0 };
  locus->quote = attribute.quote;
  locus->value_is_closed = attribute.whole.end > attribute.value.end;

  return TRUE;
}

static void
read_tag (SurdLocus *locus, const SurdLexer *lexer, SurdLexeme *lexeme, gsize byte)
{
  SurdTagAttribute attribute;

  locus->kind = SURD_LOCUS_IN_TAG;
  locus->tag = lexeme->range;
  locus->name = lexeme->name;
  locus->is_end = lexeme->kind == SURD_LEXEME_END_TAG;
  locus->is_finished = lexeme->is_finished;
  locus->is_empty = lexeme->is_empty;

  if (touches (locus->name, byte))
    {
      locus->kind = locus->is_end ? SURD_LOCUS_END_NAME : SURD_LOCUS_START_NAME;
      locus->word = locus->name;
    }
  else if (!locus->is_end)
    while (surd_tag_next (&lexeme->tag, &attribute))
      if (read_attribute (locus, lexer, attribute, byte))
        break;
}

SurdLocus
surd_locus_find (SurdDocument *document, gsize byte)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (SurdRange));
  SurdLocus locus = { .word = { byte, byte }, .container = find_container (document, byte) };
  SurdRange near = { find_anchor (document, locus.container, byte), byte + REACH };
  SurdLexer lexer = surd_lexer_begin (document, near);
  SurdLexeme lexeme;

  if (!read_to (&lexer, byte, open, &lexeme))
    read_characters (&locus, &lexer, byte);
  else if (lexeme.kind == SURD_LEXEME_SECTION)
    locus.kind = SURD_LOCUS_SECTION;
  else
    read_tag (&locus, &lexer, &lexeme, byte);

  locus.open = open->len > 0 ? g_array_index (open, SurdRange, open->len - 1)
                             : get_start_name (locus.container);

  return locus;
}

/* Moves on to the next end tag named @name that closes no start tag which @lexer has passed. */
static gboolean
next_spare_end_tag (SurdLexer *lexer, const char *name, SurdLexeme *lexeme)
{
  gsize length = strlen (name);
  guint n_open = 0;

  while (surd_lexer_next (lexer, lexeme))
    {
      if (!lexeme->is_finished || lexeme->is_empty || lexeme->kind == SURD_LEXEME_SECTION ||
          !surd_lexer_has_name (lexer, lexeme->name, name, length))
        continue;

      if (lexeme->kind == SURD_LEXEME_START_TAG)
        n_open++;
      else if (n_open-- == 0)
        return TRUE;
    }

  return FALSE;
}

/* What is within reach of the container's content after @byte. */
static SurdLexer
begin_after (SurdDocument *document, const SurdNode *container, gsize byte)
{
  return surd_lexer_begin (
      document,
      (SurdRange){ byte, MIN (surd_node_get_content_range (container).end, byte + REACH) });
}

/* The element whose start tag has the name @name, if the tree has it. */
static const SurdNode *
find_owner (const SurdDocument *document, SurdRange name)
{
  const SurdNode *node = surd_document_find_node (document, name.start);

  return node->parent != NULL && surd_node_get_range (node).start + 1 == name.start ? node : NULL;
}

/* Finds an end tag that is out of reach, from where the element ended when it was last read. */
static gboolean
find_far_end_tag (SurdDocument *document, const SurdNode *node, const char *name, SurdRange *found)
{
  gsize end = surd_node_get_range (node).end;
  SurdLexer lexer;
  SurdLexeme lexeme;

  if (node->length <= REACH)
    return FALSE;

  lexer = surd_lexer_begin (document, (SurdRange){ end - LONGEST_END_TAG, end });
  while (next_spare_end_tag (&lexer, name, &lexeme))
    if (lexeme.range.end == end)
      {
        *found = lexeme.name;
        return TRUE;
      }

  return FALSE;
}

/* Finds the end tag for the start tag that has the name @start_name, after @byte and past
 * @n_skipped others that could be it. */
static gboolean
find_end_tag (SurdDocument *document,
              const SurdNode *container,
              SurdRange start_name,
              gsize byte,
              guint n_skipped,
              SurdRange *found)
{
  g_autofree char *name = surd_document_dup_text (document, start_name);
  const SurdNode *owner = find_owner (document, start_name);
  SurdLexer lexer;
  SurdLexeme lexeme;

  if (owner != NULL && has_sound_tags (owner))
    {
      *found = get_name (owner, surd_node_get_content_range (owner).end + strlen ("</"));
      return TRUE;
    }

  lexer = begin_after (document, container, byte);
  while (next_spare_end_tag (&lexer, name, &lexeme))
    if (n_skipped-- == 0)
      {
        *found = lexeme.name;
        return TRUE;
      }

  return owner != NULL && find_far_end_tag (document, owner, name, found);
}

gboolean
surd_locus_find_partner (SurdDocument *document, const SurdLocus *locus, SurdRange *name)
{
  g_autofree char *opened = NULL;
  SurdLexer lexer;

  if (!locus->is_finished || locus->is_empty)
    return FALSE;
  if (!locus->is_end)
    return find_end_tag (document, locus->container, locus->name, locus->tag.end, 0, name);

  *name = locus->open;
  opened = surd_document_dup_text (document, locus->open);
  lexer = surd_lexer_begin (document, locus->name);

  return name->start > 0 && surd_lexer_has_name (&lexer, locus->name, opened, strlen (opened));
}

/* How many elements that the tree does not have are open round the start tag with the name
 * @start_name, and have the same name. Each has a claim on an end tag. */
static guint
count_namesakes (SurdDocument *document, const SurdNode *container, SurdRange start_name)
{
  g_autoptr (GArray) open = g_array_new (FALSE, FALSE, sizeof (SurdRange));
  g_autofree char *name = surd_document_dup_text (document, start_name);
  gsize byte = start_name.start - strlen ("<");
  SurdRange before = { find_anchor (document, container, byte), byte };
  SurdLexer lexer = surd_lexer_begin (document, before);
  SurdLexeme lexeme;
  guint count = 0;

  read_to (&lexer, byte, open, &lexeme);
  for (guint i = 0; i < open->len; i++)
    count += surd_lexer_has_name (&lexer, g_array_index (open, SurdRange, i), name, strlen (name));

  return count;
}

gboolean
surd_locus_lacks_end_tag (SurdDocument *document, const SurdLocus *locus)
{
  gboolean in_start_tag = locus->tag.end > 0 && !locus->is_end;
  SurdRange name = in_start_tag ? locus->name : locus->open;
  gsize after = locus->tag.end > 0 ? locus->tag.end : locus->word.end;
  SurdRange found;

  if (name.start == name.end || (in_start_tag && locus->is_empty))
    return FALSE;
  if (name.start == get_start_name (locus->container).start)
    return FALSE;

  return !find_end_tag (document, locus->container, name, after,
                        count_namesakes (document, locus->container, name), &found);
}
