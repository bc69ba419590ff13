/* Makes any edits to any text and then undoes them, holding each state to the law of incremental
 * layout. */

#include "fuzz/fuzz.h"
#include "properties/session.h"

/* Each edit is checked against a fresh start, so longer inputs would only slow the search. */
#define MAX_EDITS 8
#define MAX_TYPED 12

typedef struct
{
  gsize at;
  gsize n_inserted;
  char *deleted;
} Undo;

static gsize
start_of_character (const GString *text, gsize at)
{
  at = MIN (at, text->len);
  while ((text->str[at] & 0xC0) == 0x80)
    at--;

  return at;
}

static SurdRange
choose_range (const Session *session, const EditHeader *header)
{
  const GString *text = session->text;
  gsize at =
      start_of_character (text, (header->place[0] << 8 | header->place[1]) % (text->len + 1));

  if (header->flags & EDIT_AT_ELEMENT)
    return surd_node_get_range (surd_document_find_node (session->document, at));
  if (header->flags & EDIT_AT_TAG)
    at += strcspn (text->str + at, "<");

  return (SurdRange){ at, start_of_character (text, at + header->n_deleted) };
}

static Undo
replace (Session *session, SurdRange range, const char *inserted, gboolean is_typed)
{
  gsize n_deleted = range.end - range.start;
  Undo undo = { range.start, strlen (inserted),
                g_strndup (session->text->str + range.start, n_deleted) };
  const char *rest = inserted;

  for (guint i = 0; is_typed && i < MAX_TYPED && *rest != '\0'; i++)
    {
      g_autofree char *key = g_utf8_substring (rest, 0, 1);

      session_edit (session, range.start + (rest - inserted), n_deleted, key);
      rest += strlen (key);
      n_deleted = 0;
    }
  session_edit (session, range.start + (rest - inserted), n_deleted, rest);

  return undo;
}

static void
revert (Session *session, Undo undo)
{
  session_edit (session, undo.at, undo.n_inserted, undo.deleted);
  g_free (undo.deleted);
}

/* Returns what comes before the next separator as valid text, and moves @next past that. */
static char *
take_text (const guint8 **next, const guint8 *end)
{
  const guint8 *start = *next;
  const guint8 *separator = memchr (start, EDIT_SEPARATOR, end - start);

  *next = separator != NULL ? separator + 1 : end;

  return g_utf8_make_valid ((const char *) start, (separator != NULL ? separator : end) - start);
}

int
LLVMFuzzerTestOneInput (const guint8 *data, gsize size)
{
  const guint8 *end = data + size;
  g_autofree char *text = take_text (&data, end);
  g_autoptr (Session) session = session_new (text);
  Undo undos[MAX_EDITS];
  guint n_undos = 0;

  for (guint i = 0; i < MAX_EDITS && (gsize) (end - data) >= sizeof (EditHeader); i++)
    {
      const EditHeader *header = (const EditHeader *) data;
      g_autofree char *inserted = NULL;

      data += sizeof *header;
      inserted = take_text (&data, end);
      undos[n_undos++] = replace (session, choose_range (session, header), inserted,
                                  (header->flags & EDIT_IS_TYPED) != 0);
      if (header->flags & EDIT_IS_UNDONE)
        revert (session, undos[--n_undos]);
    }

  while (n_undos > 0)
    revert (session, undos[--n_undos]);

  return 0;
}
