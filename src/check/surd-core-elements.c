/* Elements that MathML Core dropped or cut down, as the markup that they stand for; and the
 * attributes that only other markup can stand for. */

#include "config.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "check/surd-core.h"
#include "expand/surd-fenced.h"
#include "style/surd-choice.h"
#include "style/surd-peek.h"

/* Where the parts of an `mfenced`'s row go in the text. */
typedef struct
{
  SurdCheck *check;
  SurdPatch *patch;
  const SurdNode *fenced;
  const char *indent; /* of its children */
  GString *pending;   /* markup to go before the next of them */
  gsize place;        /* after the last of them */
} Fencing;

static void
write_generated (Fencing *fencing, const SurdNode *row)
{
  const SurdNode *fenced = fencing->fenced;
  int n = surd_markup_get_prefix_length (fenced);

  for (guint i = 0; i < row->n_children; i++)
    {
      const SurdNode *child = row->children[i];

      if (!child->generated)
        {
          if (fencing->pending->len > 0)
            surd_patch_insert (fencing->patch, fencing->place, "%s", fencing->pending->str);
          g_string_truncate (fencing->pending, 0);
          fencing->place = surd_node_get_range (child).end;
        }
      else if (child->element == SURD_ELEMENT_MO)
        {
          g_autofree char *text = g_strstrip (g_strdup (child->text));
          g_autofree char *mo = surd_markup_make_token (fenced, "mo", "", text);

          g_string_append_printf (fencing->pending, "%s%s", fencing->indent, mo);
        }
      else
        {
          g_string_append_printf (fencing->pending, "%s<%.*smrow>", fencing->indent, n,
                                  fenced->name);
          write_generated (fencing, child);
          g_string_append_printf (fencing->pending, "%s</%.*smrow>", fencing->indent, n,
                                  fenced->name);
        }
    }
}

static void
convert_fenced (SurdCheck *check, SurdPatch *patch, const SurdNode *node)
{
  static const SurdAttribute dropped[] = { SURD_ATTRIBUTE_OPEN, SURD_ATTRIBUTE_CLOSE,
                                           SURD_ATTRIBUTE_SEPARATORS, 0 };
  SurdExpansion *expansion =
      surd_expand_fenced (node, (SurdFences){ surd_core_get_value (node, dropped[0]),
                                              surd_core_get_value (node, dropped[1]),
                                              surd_core_get_value (node, dropped[2]) });
  g_autofree char *indent = node->n_children > 0
                                ? surd_markup_dup_margin (check->text, node->children[0])
                                : g_strdup ("");
  g_autoptr (GString) pending = g_string_new (NULL);
  SurdRange tag = surd_markup_get_start_tag (node);
  Fencing fencing = { check, patch, node, indent, pending, tag.end };

  surd_core_recast (check, patch, node, "mrow", dropped, "");
  write_generated (&fencing, expansion->root);
  surd_expansion_free (expansion);

  if (node->end_tag_length == 0)
    {
      SurdEdit *edit = &g_array_index (patch, SurdEdit, 0);

      g_strlcpy (edit->text + strlen (edit->text) - strlen ("/>"), ">", sizeof ">");
      g_string_append_printf (pending, "</%.*smrow>", surd_markup_get_prefix_length (node),
                              node->name);
    }
  if (pending->len > 0)
    surd_patch_insert (patch, fencing.place, "%s", pending->str);
}

void
surd_core_check_fenced (SurdCheck *check, const SurdNode *node)
{
  SurdProblem *problem = surd_core_flag_element (
      check, node,
      _ ("MathML Core has no mfenced, so a browser draws its children without the brackets and "
         "separators."));
  SurdPatch *patch = surd_core_offer (check, problem, node, _ ("Write out the brackets"));

  if (patch != NULL)
    convert_fenced (check, patch, node);
}

/* As one who writes for Core has it. */
static gboolean
is_quoted (const SurdNode *ms)
{
  g_autofree char *text = surd_node_dup_trimmed_text (ms);

  if (g_utf8_strlen (text, -1) < 2)
    return FALSE;

  for (guint i = 0; i < 2; i++)
    {
      gunichar end = g_utf8_get_char (i == 0 ? text : g_utf8_prev_char (text + strlen (text)));

      if (g_utf8_strchr ("\"'“”„‘’‚«»‹›「」", -1, end) == NULL)
        return FALSE;
    }

  return TRUE;
}

/* The attributes are left empty, so that what does know them adds no second pair. */
void
surd_core_check_string (SurdCheck *check, const SurdNode *node)
{
  static const SurdAttribute sides[] = { SURD_ATTRIBUTE_LQUOTE, SURD_ATTRIBUTE_RQUOTE };
  const char *quotes[] = { surd_core_get_value (node, sides[0]),
                           surd_core_get_value (node, sides[1]) };
  SurdRange content = surd_trim_range (check->text, surd_node_get_content_range (node));
  SurdProblem *problem;
  SurdPatch *patch;

  if ((surd_value_is (quotes[0], "") && surd_value_is (quotes[1], "")) ||
      (quotes[0] == NULL && quotes[1] == NULL && is_quoted (node)))
    return;

  problem = surd_core_flag_element (
      check, node, _ ("Browsers add no quotation marks to ms, so this string is drawn bare."));
  if (node->end_tag_length == 0 ||
      (patch = surd_core_offer (check, problem, node, _ ("Put the marks into the text"))) == NULL)
    return;

  for (guint i = 0; i < G_N_ELEMENTS (sides); i++)
    {
      const SurdNodeAttribute *own = surd_markup_find_attribute (node, sides[i]);
      g_autofree char *mark = quotes[i] != NULL ? surd_markup_escape (quotes[i]) : g_strdup ("\"");

      surd_patch_set_attribute (patch, check->text, node,
                                own != NULL ? own->name : surd_attribute_get_name (sides[i]), "");
      surd_patch_insert (patch, i == 0 ? content.start : content.end, "%s", mark);
    }
}

void
surd_core_check_none (SurdCheck *check, const SurdNode *node)
{
  SurdProblem *problem = surd_core_flag_element (
      check, node,
      /* Translators: “none” is the name of an element. */
      _ ("MathML Core writes an absent script as an empty mrow. Browsers still leave a gap for "
         "none, but a sanitizer may remove it and shift the other scripts."));
  SurdPatch *patch = surd_core_offer (check, problem, node, _ ("Use an empty mrow"));

  if (patch != NULL)
    surd_patch_rename (patch, node, "mrow");
}

static char *
copy_markup (SurdCheck *check, const SurdNode *node)
{
  return g_strndup (check->text + surd_node_get_range (node).start, node->length);
}

/* Turns the children round, which keeps the order in which a toggle shows them. */
static void
rotate_children (SurdCheck *check, SurdPatch *patch, const SurdNode *node, guint first)
{
  if (surd_defaults_lookup (surd_core_get_defaults (node), node->element,
                            SURD_ATTRIBUTE_SELECTION) != NULL)
    surd_patch_set_attribute (patch, check->text, node, "selection", "1");
  else
    surd_core_remove (check, patch, node, SURD_ATTRIBUTE_SELECTION);

  for (guint i = 0; i < node->n_children; i++)
    {
      g_autofree char *markup = copy_markup (check, node->children[(first + i) % node->n_children]);

      surd_patch_replace (patch, surd_node_get_range (node->children[i]), markup);
    }
}

void
surd_core_check_action (SurdCheck *check, const SurdNode *node)
{
  guint chosen = surd_choose_child (node, surd_core_get_defaults (node));
  SurdProblem *problem;
  SurdPatch *patch;

  if (surd_node_get_action (node) != SURD_ACTION_NONE && node->n_children > 1)
    surd_core_flag_attribute (
        check, node, surd_markup_find_attribute (node, SURD_ATTRIBUTE_ACTIONTYPE),
        _ ("Browsers take no action for maction, so without a script the reader sees only its "
           "first child."));
  if (chosen == 0)
    return;

  problem = surd_core_flag_element (
      /* Translators: “selection” is the name of an attribute. */
      check, node, _ ("Browsers ignore selection, and draw the first child in place of child %u."),
      chosen + 1);
  if ((patch = surd_core_offer (check, problem, node, _ ("Put the selected child first"))) != NULL)
    rotate_children (check, patch, node, chosen);
}

/* Elements of HTML may stand in a token, but not in a host whose schema knows nothing of them. */
static SurdPatch *
offer_html (SurdCheck *check, SurdProblem *problem, const SurdNode *node, const char *title)
{
  const SurdNode *top = surd_node_get_outermost (node);
  SurdPatch *patch = surd_core_offer (check, problem, node, title);

  if (patch != NULL && top->element == SURD_ELEMENT_UNKNOWN &&
      g_strcmp0 (top->namespace_uri, SURD_XHTML_NAMESPACE) != 0)
    ((SurdFix *) problem->fixes->pdata[problem->fixes->len - 1])->certainty = SURD_FIX_IS_GUESS;

  return patch;
}

static GString *
begin_html_tag (SurdCheck *check, const char *name)
{
  GString *tag = g_string_new (NULL);

  g_string_printf (tag, "<%s%s", name,
                   surd_document_is_html (check->document) ? ""
                                                           : " xmlns=\"" SURD_XHTML_NAMESPACE "\"");

  return tag;
}

static char *
make_image (SurdCheck *check, const SurdNode *glyph)
{
  static const SurdAttribute copied[] = { SURD_ATTRIBUTE_ID, SURD_ATTRIBUTE_SRC,
                                          SURD_ATTRIBUTE_ALT };
  static const SurdAttribute sizes[] = { SURD_ATTRIBUTE_WIDTH, SURD_ATTRIBUTE_HEIGHT,
                                         SURD_ATTRIBUTE_VALIGN };
  static const char *const properties[] = { "width", "height", "vertical-align" };
  const char *own_css = surd_node_get_attribute (glyph, SURD_ATTRIBUTE_STYLE);
  g_autoptr (GString) css = g_string_new (NULL);
  GString *tag = begin_html_tag (check, "img");

  for (guint i = 0; i < G_N_ELEMENTS (copied); i++)
    surd_markup_append_attribute (tag, surd_attribute_get_name (copied[i]),
                                  surd_node_get_attribute (glyph, copied[i]));

  for (guint i = 0; i < G_N_ELEMENTS (sizes); i++)
    {
      g_autofree char *value = NULL;
      SurdWrittenLength length;

      if (!surd_core_parse_length (surd_node_get_attribute (glyph, sizes[i]), &length) ||
          surd_core_is_relative (length))
        continue;
      value = surd_core_format_length (length);
      surd_css_add (css, "%s: %s", properties[i], value);
    }
  if (own_css != NULL)
    surd_css_add (css, "%s", own_css);
  surd_markup_append_attribute (tag, "style", css->len > 0 ? css->str : NULL);

  return g_string_free (g_string_append (tag, "/>"), FALSE);
}

void
surd_core_check_glyph (SurdCheck *check, const SurdNode *node)
{
  SurdProblem *problem = surd_core_flag_element (
      check, node, _ ("MathML Core has no mglyph, so a browser draws nothing here."));
  int n = surd_markup_get_prefix_length (node);
  g_autofree char *image = NULL;
  g_autofree char *token = NULL;
  SurdPatch *patch;

  if (surd_node_get_attribute (node, SURD_ATTRIBUTE_SRC) == NULL ||
      (patch = offer_html (check, problem, node, _ ("Use an HTML image"))) == NULL)
    return;

  image = make_image (check, node);
  token = g_strdup_printf ("<%.*smtext>%s</%.*smtext>", n, node->name, image, n, node->name);
  surd_patch_replace (patch, surd_node_get_range (node),
                      surd_element_is (node->parent->element, SURD_ELEMENT_IS_TOKEN) ? image
                                                                                     : token);
}

/* An operator with an element in it is no longer looked up in the dictionary. */
void
surd_core_check_link (SurdCheck *check, const SurdNode *node, const SurdNodeAttribute *attribute)
{
  SurdProblem *problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("Not all browsers follow %s on MathML, so this may not be a link."), attribute->name);
  SurdRange content = surd_node_get_content_range (node);
  g_autoptr (GString) tag = NULL;
  SurdPatch *patch;

  if (!surd_element_is (node->element, SURD_ELEMENT_IS_TOKEN) || !surd_holds_mathml (node) ||
      node->element == SURD_ELEMENT_MO || node->end_tag_length == 0 || node->n_children > 0 ||
      (patch = offer_html (check, problem, node, _ ("Use an HTML link"))) == NULL)
    return;

  tag = begin_html_tag (check, "a");
  surd_markup_append_attribute (tag, "href", attribute->value);
  surd_patch_remove_attribute (patch, check->text, node, attribute);
  surd_patch_insert (patch, content.start, "%s style=\"color: inherit; text-decoration: none\">",
                     tag->str);
  surd_patch_insert (patch, content.end, "</a>");
}

static void
check_accent (SurdCheck *check, const SurdNode *node, guint index, SurdAttribute attribute)
{
  const SurdNode *script = node->children[index];
  const SurdNodeAttribute *stated = surd_markup_find_attribute (script, SURD_ATTRIBUTE_ACCENT);
  const char *name = surd_attribute_get_name (attribute);
  g_autofree char *title = NULL;
  SurdProblem *problem;
  SurdPatch *patch;

  /* Leaving it to the dictionary is sound in Core, and its authors may like the result. */
  if (script->element != SURD_ELEMENT_MO)
    stated = NULL;
  if ((stated == NULL && !check->options.wants_same_look) ||
      surd_core_get_value (node, attribute) != NULL ||
      !surd_peek_is_accent (script, surd_core_get_defaults (node)))
    return;

  title = g_strdup_printf (_ ("Set %s=\"true\""), name);
  problem = surd_core_flag_element (
      check, node,
      /* Translators: an attribute, and the element that should have it. */
      _ ("Browsers take %1$s from the %2$s and not from its operator, so the accent is drawn small "
         "and too far from its base."),
      name, surd_node_get_local_name (node));
  if ((patch = surd_core_offer (check, problem, node, title)) == NULL)
    return;

  surd_patch_set_attribute (patch, check->text, node, name, "true");
  if (stated != NULL)
    surd_patch_remove_attribute (patch, check->text, script, stated);
}

void
surd_core_check_accents (SurdCheck *check, const SurdNode *node)
{
  if (node->n_children != surd_element_get_info (node->element)->n_arguments)
    return;

  if (node->element != SURD_ELEMENT_MOVER)
    check_accent (check, node, 1, SURD_ATTRIBUTE_ACCENTUNDER);
  if (node->element != SURD_ELEMENT_MUNDER)
    check_accent (check, node, node->n_children - 1, SURD_ATTRIBUTE_ACCENT);
}

/* Chromium makes a stretchy slash as wide as its largest form, so this one has a size instead. */
#define TIGHT " lspace=\"0\" rspace=\"0\""

static gboolean
is_tall (const SurdNode *node)
{
  for (guint i = 0; i < node->n_children; i++)
    if (is_tall (node->children[i]))
      return TRUE;

  return node->element == SURD_ELEMENT_MFRAC || node->element == SURD_ELEMENT_MTABLE ||
         node->element == SURD_ELEMENT_MUNDEROVER;
}

void
surd_core_check_bevelled (SurdCheck *check,
                          const SurdNode *node,
                          const SurdNodeAttribute *attribute)
{
  static const SurdAttribute dropped[] = { SURD_ATTRIBUTE_BEVELLED, SURD_ATTRIBUTE_LINETHICKNESS,
                                           SURD_ATTRIBUTE_NUMALIGN, SURD_ATTRIBUTE_DENOMALIGN, 0 };
  g_autofree char *slash = NULL;
  SurdProblem *problem;
  SurdPatch *patch;

  if (!surd_value_is (attribute->value, "true"))
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      /* Translators: “bevelled” is the name of an attribute. */
      _ ("MathML Core has no bevelled, so a browser stacks this fraction over a level bar."));
  if (node->n_children != 2 ||
      (patch = surd_core_offer (check, problem, node, _ ("Write it with a slash"))) == NULL)
    return;

  /* The parts shrink as they did in the fraction. A shift adds no room, so the padding does. */
  surd_core_recast (check, patch, node, "mrow", dropped,
                    "math-depth: auto-add; math-style: compact; padding: 0.35em 0.12em 0.25em");
  slash = surd_markup_make_token (node, "mo",
                                  is_tall (node->children[0]) || is_tall (node->children[1])
                                      ? TIGHT " mathsize=\"200%\""
                                      : TIGHT,
                                  "/");
  surd_patch_wrap_with (patch, node, surd_node_get_range (node->children[0]), "mpadded",
                        " voffset=\"0.35em\"");
  surd_patch_insert (patch, surd_node_get_range (node->children[0]).end, "%s", slash);
  surd_patch_wrap_with (patch, node, surd_node_get_range (node->children[1]), "mpadded",
                        " voffset=\"-0.25em\"");
}

/* A row as wide as its parent has its content at its start, which `dir` puts on either side. */
static void
align_part (SurdPatch *patch, const SurdNode *part, gboolean to_right)
{
  gboolean is_rtl = surd_core_is_rtl (part->parent);
  SurdRange range = surd_node_get_range (part);
  int n = surd_markup_get_prefix_length (part->parent);
  const char *name = part->parent->name;

  if (to_right == is_rtl)
    {
      surd_patch_wrap_with (patch, part->parent, range, "mrow", " style=\"min-width: 100%\"");
      return;
    }

  surd_patch_insert (patch, range.start,
                     "<%.*smrow dir=\"%s\" style=\"min-width: 100%%\"><%.*smrow dir=\"%s\">", n,
                     name, is_rtl ? "ltr" : "rtl", n, name, is_rtl ? "rtl" : "ltr");
  surd_patch_insert (patch, range.end, "</%.*smrow></%.*smrow>", n, name, n, name);
}

void
surd_core_check_part_alignment (SurdCheck *check,
                                const SurdNode *node,
                                const SurdNodeAttribute *attribute)
{
  int side = surd_parse_keyword (attribute->value, SURD_WORDS ("left", "right"));
  SurdProblem *problem;
  SurdPatch *patch;

  if (side < 0)
    return;

  problem = surd_core_flag_attribute (
      check, node, attribute,
      _ ("MathML Core has no %s, so a browser centres the parts over one another."),
      attribute->name);
  if (node->n_children != surd_element_get_info (node->element)->n_arguments ||
      (patch = surd_core_offer (check, problem, node, _ ("Say it in CSS"))) == NULL)
    return;

  surd_patch_remove_attribute (patch, check->text, node, attribute);
  for (guint i = 0; i < node->n_children; i++)
    if (attribute->attribute == SURD_ATTRIBUTE_ALIGN ||
        i == (attribute->attribute == SURD_ATTRIBUTE_DENOMALIGN))
      align_part (patch, node->children[i], side);
}
