#include "config.h"

#include "tool/surd-edits.h"

#include <glib/gi18n.h>
#include <json-glib/json-glib.h>
#include <string.h>

#include "tool/surd-input.h"

typedef struct
{
  SurdRange range;
  char *text;
  guint line;
} Edit;

struct _SurdEdits
{
  char *path;
  GArray *list;
};

static void
clear_edit (gpointer data)
{
  g_free (((Edit *) data)->text);
}

void
surd_edits_free (SurdEdits *edits)
{
  g_array_unref (edits->list);
  g_free (edits->path);
  g_free (edits);
}

static gboolean
report (const SurdEdits *edits, guint line, const char *text)
{
  g_autofree char *where = g_strdup_printf ("%s:%u:1", edits->path, line);

  surd_report (where, "error", text);

  return FALSE;
}

static gboolean
has_type (JsonObject *object, const char *key, GType type, gboolean required)
{
  JsonNode *member = json_object_get_member (object, key);

  return member != NULL ? json_node_get_value_type (member) == type : !required;
}

static gboolean
parse_edit (const char *line, Edit *edit)
{
  g_autoptr (JsonNode) root = json_from_string (line, NULL);
  JsonObject *object =
      root != NULL && JSON_NODE_HOLDS_OBJECT (root) ? json_node_get_object (root) : NULL;
  const char *text;
  gint64 at;
  gint64 n_deleted;

  if (object == NULL || !has_type (object, "at", G_TYPE_INT64, TRUE) ||
      !has_type (object, "delete", G_TYPE_INT64, FALSE) ||
      !has_type (object, "insert", G_TYPE_STRING, FALSE))
    return FALSE;

  at = json_object_get_int_member (object, "at");
  n_deleted = json_object_get_int_member_with_default (object, "delete", 0);
  text = json_object_get_string_member_with_default (object, "insert", "");
  if (at < 0 || n_deleted < 0 || !g_utf8_validate (text, -1, NULL))
    return FALSE;

  edit->range = (SurdRange){ at, (gsize) at + n_deleted };
  edit->text = g_strdup (text);

  return TRUE;
}

SurdEdits *
surd_edits_read (const char *path)
{
  g_autoptr (SurdEdits) edits = g_new (SurdEdits, 1);
  g_autoptr (GError) error = NULL;
  g_autoptr (GBytes) bytes = surd_read_file (path, &error);
  g_autofree char *text = bytes != NULL ? surd_decode (bytes, &(SurdEncoding){ 0 }, &error) : NULL;
  g_auto (GStrv) lines = g_strsplit (text != NULL ? text : "", "\n", -1);

  *edits = (SurdEdits){ g_strdup (path), g_array_new (FALSE, FALSE, sizeof (Edit)) };
  g_array_set_clear_func (edits->list, clear_edit);
  if (text == NULL)
    {
      surd_report (path, "error", error->message);
      return NULL;
    }

  for (guint i = 0; lines[i] != NULL; i++)
    {
      Edit edit = { .line = i + 1 };

      if (*g_strstrip (lines[i]) == '\0')
        continue;
      if (!parse_edit (lines[i], &edit))
        {
          report (edits, edit.line,
                  _ ("An edit is written {\"at\": byte, \"delete\": bytes, \"insert\": text}."));
          return NULL;
        }
      g_array_append_val (edits->list, edit);
    }

  return g_steal_pointer (&edits);
}

guint
surd_edits_get_count (const SurdEdits *edits)
{
  return edits->list->len;
}

gboolean
surd_edits_apply (const SurdEdits *edits, guint index, SurdDocument *document, SurdLayout *layout)
{
  const Edit *edit = &g_array_index (edits->list, Edit, index);
  const SurdText *text = surd_document_get_text (document);

  if (!surd_text_is_boundary (text, edit->range.start) ||
      !surd_text_is_boundary (text, edit->range.end))
    return report (edits, edit->line,
                   _ ("This edit reaches past the end of the text, or cuts a character in two."));

  surd_document_edit (document, edit->range, edit->text, strlen (edit->text));
  surd_layout_update (layout);

  return TRUE;
}
