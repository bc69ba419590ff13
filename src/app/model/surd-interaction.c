#include "app/model/surd-interaction.h"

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

/* Finds the value of `selection` in a well-formed start tag. */
static gboolean
find_selection (const char *tag, int *start, int *end)
{
  g_autoptr (GRegex) regex =
      g_regex_new ("\\s(?:[^\\s=:]+:)?([^\\s=]+)\\s*=\\s*([\"'])(.*?)\\2", G_REGEX_DOTALL, 0, NULL);
  g_autoptr (GMatchInfo) match = NULL;

  for (g_regex_match (regex, tag, 0, &match); g_match_info_matches (match);
       g_match_info_next (match, NULL))
    {
      g_autofree char *name = g_match_info_fetch (match, 1);

      if (g_str_equal (name, "selection"))
        return g_match_info_fetch_pos (match, 3, start, end);
    }
  return FALSE;
}

gboolean
surd_interaction_step_toggle (SurdBuffer *buffer, const SurdBox *box)
{
  const SurdStyled *toggle = find_action (box, SURD_ACTION_TOGGLE);
  GtkTextBuffer *text = GTK_TEXT_BUFFER (buffer);
  g_autofree char *tag = NULL;
  g_autofree char *value = NULL;
  GtkTextIter from;
  GtkTextIter to;
  gsize offset;
  guint next;
  int start;
  int end;

  if (toggle == NULL || toggle->node->stale)
    return FALSE;

  offset = surd_node_get_range (toggle->node).start;
  surd_buffer_get_iter_at_byte (buffer, &from, offset);
  surd_buffer_get_iter_at_byte (buffer, &to, offset + toggle->node->start_tag_length);
  tag = gtk_text_iter_get_slice (&from, &to);
  if (*tag != '<' || !g_str_has_prefix (tag + 1, toggle->node->name)) /* it comes from an entity */
    return FALSE;

  next =
      (surd_choose_child (toggle->node, toggle->style.defaults) + 1) % toggle->node->n_children + 1;
  if (find_selection (tag, &start, &end))
    value = g_strdup_printf ("%u", next);
  else
    {
      start = end = (int) strlen (tag) - 1;
      value = g_strdup_printf (" selection=\"%u\"", next);
    }

  surd_buffer_get_iter_at_byte (buffer, &from, offset + start);
  surd_buffer_get_iter_at_byte (buffer, &to, offset + end);
  gtk_text_buffer_begin_user_action (text);
  gtk_text_buffer_delete (text, &from, &to);
  gtk_text_buffer_insert (text, &from, value, -1);
  gtk_text_buffer_place_cursor (text, &from);
  gtk_text_buffer_end_user_action (text);

  surd_buffer_select_node (buffer, surd_buffer_get_selected_node (buffer));
  return TRUE;
}
