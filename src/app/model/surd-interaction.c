#include "app/model/surd-interaction.h"

#include "document/surd-markup.h"

#define MAX_MESSAGE_LENGTH 200 /* in characters */

const char *
surd_interaction_find_link (const SurdBox *box)
{
  for (; box != NULL; box = surd_box_get_parent (box))
    {
      const char *link = surd_node_get_attribute (box->styled->node, SURD_ATTRIBUTE_HREF);

      if (link != NULL && *link != '\0')
        return link;
    }
  return NULL;
}

gboolean
surd_interaction_may_open (const char *link)
{
  const char *scheme = g_uri_peek_scheme (link);

  return scheme != NULL &&
         g_strv_contains ((const char *const[]){ "http", "https", "mailto", NULL }, scheme);
}

/* MathML Core has no actions. */
static const SurdStyled *
find_action (const SurdBox *box, SurdAction action)
{
  for (; box != NULL && box->styled->style.reads_all_attributes; box = surd_box_get_parent (box))
    if (surd_node_get_action (box->styled->node) == action && box->styled->node->n_children > 1)
      return box->styled;
  return NULL;
}

/* Format characters are left out, since some can make an address read as another. */
static char *
make_line (const char *text)
{
  GString *line = g_string_new (NULL);

  for (guint n = 0; *text != '\0' && n < MAX_MESSAGE_LENGTH; text = g_utf8_next_char (text))
    {
      gunichar character = g_utf8_get_char (text);

      if (g_unichar_isspace (character))
        character = ' ';
      if (g_unichar_isprint (character) &&
          (character != ' ' || (n > 0 && line->str[line->len - 1] != ' ')))
        {
          g_string_append_unichar (line, character);
          n++;
        }
    }

  if (*text != '\0')
    g_string_append (line, "…");
  return g_strchomp (g_string_free (line, FALSE));
}

char *
surd_interaction_dup_message (const SurdBox *box, SurdAction action)
{
  const SurdStyled *maction = find_action (box, action);
  const char *link = surd_interaction_find_link (box);
  g_autoptr (GString) message = NULL;

  /* The status line never hides where a link leads. */
  if (link != NULL && (maction == NULL || action == SURD_ACTION_STATUSLINE))
    return make_line (link);
  if (maction == NULL)
    return NULL;

  message = g_string_new (NULL);
  surd_node_append_text (maction->node->children[1], message);
  return make_line (message->str);
}

gboolean
surd_interaction_step_toggle (SurdBuffer *buffer, const SurdBox *box)
{
  const SurdStyled *toggle = find_action (box, SURD_ACTION_TOGGLE);
  const SurdNode *node = toggle != NULL ? toggle->node : NULL;
  g_autoptr (SurdPatch) patch = surd_patch_new ();
  g_autofree char *next = NULL;
  const SurdNodeAttribute *selection;
  const char *text;
  SurdRange whole;

  if (node == NULL || node->stale)
    return FALSE;

  whole = surd_node_get_range (node);
  text = surd_text_peek (surd_document_get_text (surd_buffer_get_document (buffer)),
                         (SurdRange){ 0, whole.end });
  if (!surd_markup_is_complete (text, node))
    return FALSE;

  next = g_strdup_printf (
      "%u", (surd_choose_child (node, toggle->style.defaults) + 1) % node->n_children + 1);
  selection = surd_markup_find_attribute (node, SURD_ATTRIBUTE_SELECTION);
  surd_patch_set_attribute (patch, text, node, selection != NULL ? selection->name : "selection",
                            next);
  surd_buffer_apply_and_select (buffer, patch, surd_patch_follow (patch, whole));
  return TRUE;
}
