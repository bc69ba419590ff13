/* The elements that may stand at a place, and the end tag that may. */

#include <string.h>

#include "convert/surd-completion-private.h"
#include "vocabulary/surd-content.h"
#include "vocabulary/surd-descriptions.h"
#include "vocabulary/surd-schema.h"

/* In bytes: how far from its parent's name a first child is looked for. */
#define MAX_START_TAG 500

/* In each list, those of Core come first, and the commonest first among them. */
static const char expressions[] =
    "mi mo mn mrow msup msub mfrac msqrt mtext msubsup mover munder munderover mtable mspace mroot "
    "mstyle mpadded mphantom mmultiscripts semantics ms merror maction a menclose mfenced mstack "
    "mlongdiv maligngroup malignmark";
static const char common_content[] = "apply ci cn csymbol bind semantics";

/* The children that only certain elements take. */
static const struct
{
  const char *parents;
  const char *children;
} parts[] = {
  { "mtable", "mtr mlabeledtr" },
  { "mtr mlabeledtr", "mtd" },
  { "mmultiscripts", "mprescripts none" },
  { "semantics", "annotation annotation-xml" },
  { "mstack mlongdiv msgroup", "msrow msline mscarries msgroup" },
  { "mscarries", "mscarry none" },
  { "msrow mscarry", "none" },
  { "mi mn mo mtext ms", "mglyph malignmark" },
  { "ci cn csymbol", "mglyph" },
  { "cn", "sep" },
  { "piecewise", "piece otherwise" },
  { "matrix", "matrixrow" },
  { "bvar", "degree" },
};

/* Those that are more than their tags round their slots. */
static const char *const templates[][2] = {
  { "a", "<a href=\"$1\">$2</a>" },
  { "annotation", "<annotation encoding=\"$1\">$2</annotation>" },
  { "annotation-xml", "<annotation-xml encoding=\"$1\">$2</annotation-xml>" },
  { "csymbol", "<csymbol cd=\"$1\">$2</csymbol>" },
  { "maction", "<maction actiontype=\"$1\">$2</maction>" },
  { "menclose", "<menclose notation=\"$1\">$2</menclose>" },
  { "mlabeledtr", "<mlabeledtr>\n\t<mtd>$1</mtd>\n\t<mtd>$2</mtd>\n</mlabeledtr>" },
  { "mspace", "<mspace width=\"$1\"/>" },
  { "mtable", "<mtable>\n\t<mtr>\n\t\t<mtd>$1</mtd>\n\t</mtr>\n</mtable>" },
  { "mtr", "<mtr>\n\t<mtd>$1</mtd>\n</mtr>" },
  { "share", "<share src=\"$1\"/>" },
};

static char *
make_template (const char *name)
{
  SurdElement element = surd_element_from_name (name);
  const SurdContent *content = surd_content_find (name);
  guint n_slots = surd_words_contain ("mmultiscripts mlongdiv", name)
                      ? 3
                      : surd_element_get_info (element)->n_arguments;
  GString *template;

  for (gsize i = 0; i < G_N_ELEMENTS (templates); i++)
    if (g_str_equal (templates[i][0], name))
      return g_strdup (templates[i][1]);

  if (surd_element_is (element, SURD_ELEMENT_IS_EMPTY) ||
      (content != NULL && surd_content_is_empty (content)))
    return g_strdup_printf ("<%s/>", name);
  if (n_slots == 0)
    return g_strdup_printf ("<%s>$1</%s>", name, name);

  template = g_string_new (NULL);
  g_string_printf (template, "<%s>", name);
  for (guint slot = 1; slot <= n_slots; slot++)
    g_string_append_printf (template, "\n\t<mrow>$%u</mrow>", slot);
  g_string_append_printf (template, "\n</%s>", name);

  return g_string_free (template, FALSE);
}

/* The prefix that the host declares for MathML, without its colon; or NULL. */
static const char *
find_declared_prefix (const SurdNode *node)
{
  for (; node != NULL; node = node->parent)
    for (guint i = 0; i < node->n_attributes; i++)
      if (g_str_has_prefix (node->attributes[i].name, "xmlns:") &&
          g_str_equal (node->attributes[i].value, SURD_MATHML_NAMESPACE))
        return node->attributes[i].name + strlen ("xmlns:");

  return NULL;
}

static void
write_math (const SurdQuery *query, SurdOffer *offer)
{
  const char *prefix = find_declared_prefix (query->locus.container);

  if (prefix != NULL)
    offer->text = g_strdup_printf ("<%s:math></%s:math>", prefix, prefix);
  else if (surd_document_is_html (query->document))
    offer->text = g_strdup ("<math></math>");
  else
    offer->text = g_strdup ("<math xmlns=\"" SURD_MATHML_NAMESPACE "\"></math>");

  offer->cursor = -(int) g_utf8_strlen (strrchr (offer->text, '<'), -1);
}

static void
offer_element (SurdQuery *query, const char *name)
{
  const SurdContent *content = surd_content_find (name);
  SurdOffer *offer;

  if (!surd_query_wants (query, name) || surd_query_find (query, name) != NULL)
    return;

  offer = surd_query_add (query, name);
  offer->description = surd_gloss_element (name);
  offer->is_outside_core = !surd_core_has_element (name);
  if (content != NULL && content->sign != NULL && g_utf8_strlen (content->sign, -1) <= 2)
    offer->glyph = g_strdup (content->sign);

  if (query->locus.is_finished)
    offer->text = g_strdup (name);
  else if (query->setting == SURD_SETTING_HOST)
    write_math (query, offer);
  else if (query->setting != SURD_SETTING_CHARACTERS)
    {
      offer->template = make_template (name);
      offer->leads_on = strstr (offer->template, "\"$1\"") != NULL;
    }
  else if (g_str_equal (name, "mglyph"))
    {
      offer->text = g_strdup_printf ("<%smglyph src=\"\" alt=\"\"/>", query->prefix);
      offer->cursor = -(int) strlen ("\" alt=\"\"/>");
    }
  else
    offer->text = g_strdup_printf ("<%s%s/>", query->prefix, name);
}

static void
offer_elements (SurdQuery *query, const char *words)
{
  g_auto (GStrv) names = g_strsplit (words, " ", -1);

  for (char **name = names; *name != NULL; name++)
    offer_element (query, *name);
}

static gboolean
is_first_child (const SurdQuery *query)
{
  SurdRange before = { query->locus.open.end, query->locus.tag.start };

  return before.end - before.start <= MAX_START_TAG &&
         memchr (surd_text_peek (surd_document_get_text (query->document), before), '<',
                 before.end - before.start) == NULL;
}

/* Whether it belongs to one kind of parent. */
static gboolean
is_part (const char *name)
{
  return surd_words_contain ("sep piece otherwise matrixrow", name);
}

static void
offer_content (SurdQuery *query)
{
  const SurdContent *parent = surd_content_find (query->parent);
  gboolean applies = parent != NULL && parent->notation == SURD_NOTATION_APPLICATION;
  gboolean is_head = applies && is_first_child (query);
  SurdQualifiers qualifiers = parent != NULL ? parent->qualifiers : 0;
  guint n_elements;
  const SurdContent *elements = surd_content_get_all (&n_elements);

  if (is_head)
    offer_elements (query, "plus times minus divide power eq");
  offer_elements (query, common_content);

  for (guint i = 0; i < n_elements; i++)
    if (g_str_equal (elements[i].class_name, "qualifier")
            ? (applies && !is_head) || (qualifiers & surd_qualifier_from_name (elements[i].name))
            : !is_part (elements[i].name))
      offer_element (query, elements[i].name);
}

static void
offer_parts (SurdQuery *query)
{
  for (gsize i = 0; i < G_N_ELEMENTS (parts); i++)
    if (surd_words_contain (parts[i].parents, query->parent))
      offer_elements (query, parts[i].children);
}

static void
offer_children (SurdQuery *query)
{
  gboolean is_semantics = g_str_equal (query->parent, "semantics");
  gboolean needs_base =
      (is_semantics || g_str_equal (query->parent, "mmultiscripts")) && is_first_child (query);

  if (!needs_base)
    offer_parts (query);
  if ((is_semantics && !needs_base) || g_str_equal (query->parent, "piecewise"))
    return;

  if (query->setting == SURD_SETTING_EXPRESSIONS)
    offer_elements (query, expressions);
  if (query->setting == SURD_SETTING_CONTENT || is_semantics || g_str_equal (query->parent, "math"))
    offer_content (query);
}

/* The host's own tags begin with "<" too, and some with "<m". */
static void
offer_math (SurdQuery *query)
{
  gboolean is_alone = query->parent[0] == '\0' && !surd_document_is_html (query->document);

  if (query->wanted != SURD_MATCH_WITHIN && !g_str_equal (query->parent, "annotation") &&
      (query->typed[0] != '\0' || is_alone || query->is_asked_for))
    offer_element (query, "math");
}

void
surd_complete_element (SurdQuery *query)
{
  const SurdLocus *locus = &query->locus;
  SurdRange typed = { locus->name.end - strlen (query->element), locus->name.end };

  /* A tag that is already there keeps all but its name. */
  if (!locus->is_finished)
    typed = (SurdRange){ MIN (typed.start, query->cursor), query->cursor };
  query->completion->range =
      locus->is_finished ? typed : (SurdRange){ locus->tag.start, typed.end };

  surd_query_run (query, typed, query->setting == SURD_SETTING_HOST ? offer_math : offer_children);
  if (!locus->is_finished)
    surd_query_take_lead (query);
}

static void
offer_end_tag (SurdQuery *query)
{
  g_autofree char *name = g_strconcat (query->prefix, query->parent, NULL);
  SurdOffer *offer;

  if (query->parent[0] == '\0' || !surd_query_wants (query, name))
    return;

  offer = surd_query_add (query, name);
  offer->description =
      query->setting != SURD_SETTING_HOST ? surd_gloss_element (query->parent) : NULL;
  offer->text = g_strconcat (name, query->locus.is_finished ? "" : ">", NULL);
}

void
surd_complete_end_tag (SurdQuery *query)
{
  if (query->locus.is_finished)
    query->completion->range = query->locus.name;

  surd_query_run (query, query->completion->range, offer_end_tag);
}
