/* named-entity: a reference that XML cannot read without a DTD. */

#include "config.h"

#include <glib/gi18n-lib.h>

#include "check/surd-rules.h"
#include "document/surd-markup.h"
#include "document/surd-section.h"
#include "vocabulary/surd-entities.h"
#include "vocabulary/surd-schema.h"

static void
check_reference (SurdCheck *check, SurdRange range)
{
  g_autofree char *name = g_strndup (check->text + range.start + 1, range.end - range.start - 2);
  const SurdEntity *entity = surd_entity_lookup (name);
  g_autofree char *characters = NULL;
  SurdProblem *problem;

  if (entity == NULL || surd_words_contain ("lt gt amp quot apos", name) ||
      surd_document_may_declare (check->document, name))
    return;

  problem = surd_flag (check, SURD_CODE_NAMED_ENTITY, range,
                       _ ("XML knows “&%s;” only from a DTD, and this document has none that "
                          "declares it. A reader gets an error in place of the whole page."),
                       name);
  if (problem == NULL)
    return;

  characters =
      g_str_equal (entity->text, "'") ? g_strdup ("&apos;") : surd_markup_escape (entity->text);
  surd_patch_replace (
      surd_problem_add_fix (problem, SURD_FIX_IS_SAFE, _ ("Write “%s”"), characters), range,
      characters);
}

static void
check_references (SurdCheck *check, SurdRange range)
{
  const char *text = check->text;
  SurdSection section;

  while (range.start < range.end)
    {
      gsize start = range.start++;

      if (text[start] == '<' && surd_section_read (text, (SurdRange){ start, range.end }, &section))
        range.start = section.range.end;
      if (text[start] != '&')
        continue;

      while (range.start < range.end &&
             (g_ascii_isalnum (text[range.start]) || text[range.start] == '.'))
        range.start++;
      if (range.start < range.end && text[range.start] == ';')
        check_reference (check, (SurdRange){ start, range.start + 1 });
    }
}

void
surd_check_entities (SurdCheck *check, const SurdNode *node)
{
  if (surd_document_is_html (check->document))
    return;

  check_references (check, surd_markup_get_start_tag (node));
  if (!surd_holds_mathml (node))
    check_references (check, surd_node_get_content_range (node));
  for (guint i = 0; surd_holds_mathml (node) && i <= node->n_children; i++)
    check_references (check, surd_markup_get_gap (node, i));
}
