/* An element of a document, with its place in the text. Only src/document and src/expand write
 * to nodes. */

#pragma once

#include "document/surd-text.h"
#include "vocabulary/surd-attributes.h"
#include "vocabulary/surd-elements.h"

#define SURD_MATHML_NAMESPACE "http://www.w3.org/1998/Math/MathML"

/* These bound the stack and the memory that any document can take. */
#define SURD_MAX_DEPTH 250
#define SURD_MAX_ELEMENTS 2000000
#define SURD_MAX_ATTRIBUTES 4000000
#define SURD_MAX_ATTRIBUTES_IN_TAG 256
#define SURD_MAX_NAMESPACES 500 /* declared on an element and its ancestors */
#define SURD_MAX_FORMULA_TEXT ((gsize) 16 * 1024 * 1024)

/* Namespace declarations are among these, under the names "xmlns" and "xmlns:prefix". */
typedef struct
{
  SurdAttribute attribute;
  const char *name; /* as written, with any prefix */
  char *value;
} SurdNodeAttribute;

typedef struct _SurdNode SurdNode;

struct _SurdNode
{
  SurdNode *parent; /* of a generated node: the element that it stands for */
  SurdNode **children;
  SurdNodeAttribute *attributes;
  const char *name;          /* as written, with any prefix; "" for a document's root */
  const char *namespace_uri; /* NULL where there is none, or the prefix is not declared */

  /* The characters before the first child, and those between this element and the next tag.
   * Either is NULL where there are none, and " " where all are white space. */
  char *text;
  char *tail;

  guint32 n_children;

  /* In bytes. An offset is from the parent's start, so an edit moves no descendant. Nor does it
   * move later siblings: they lag, all by the one amount. See surd_node_get_offset(). */
  guint32 own_offset;
  guint32 children_lag; /* modular, so it may be negative */
  guint32 length;
  guint32 start_tag_length;
  guint32 end_tag_length; /* 0 for <empty/>, and while either tag is in doubt */

  guint32 id;       /* small, and unique among the document's living nodes: a key for caches */
  guint32 revision; /* the document's, when anything in this element last changed */

  /* All that has changed in it since this revision is among its children, from this one on, and
   * not in so many at the end. That spares whoever follows the document a look at every sibling for
   * each keystroke. */
  guint32 settled_revision;
  guint32 changed_child;
  guint32 n_settled_last;

  guint n_attributes : 16;
  SurdElement element : 8; /* by the local name alone; see surd_node_is_foreign() */
  guint stale : 1;         /* its text is ill-formed now, and this is how it last was read */
  guint is_spliced : 1;    /* else those changes are all to one child, which is the same node */
  guint lags : 1;          /* then so do all its later siblings */
  guint generated : 1;     /* made by src/expand, and not in the text */
  guint grafted : 1;       /* only during an edit: moved into the new tree without being parsed */
};

const char *surd_node_get_local_name (const SurdNode *node);

/* From the start of its parent. */
static inline guint32
surd_node_get_offset (const SurdNode *node)
{
  return node->lags ? node->own_offset + node->parent->children_lag : node->own_offset;
}

/* The same for its end. */
static inline guint32
surd_node_get_end_offset (const SurdNode *node)
{
  return surd_node_get_offset (node) + node->length;
}

/* NULL where it is absent. */
static inline const char *
surd_node_get_attribute (const SurdNode *node, SurdAttribute attribute)
{
  for (guint i = 0; i < node->n_attributes; i++)
    if (node->attributes[i].attribute == attribute)
      return node->attributes[i].value;

  return NULL;
}

/* The same by the name as it is written, for an attribute that has no SurdAttribute. */
const SurdNodeAttribute *surd_node_find_named (const SurdNode *node, const char *name);
const char *surd_node_get_named (const SurdNode *node, const char *name);

/* The node itself, or the element that a generated node stands for. */
const SurdNode *surd_node_get_source (const SurdNode *node);

/* From the start of the start tag to the end of the end tag. */
SurdRange surd_node_get_range (const SurdNode *node);

/* Between the start tag and the end tag. */
SurdRange surd_node_get_content_range (const SurdNode *node);

/* How many children end before @offset, which is from the node's start. */
guint surd_node_count_children_before (const SurdNode *node, gsize offset);

/* The index of a node among its parent's children. */
guint surd_node_get_index (const SurdNode *node);

/* The root of its document, and the child of that which a node is or is within. */
const SurdNode *surd_node_get_root (const SurdNode *node);
const SurdNode *surd_node_get_outermost (const SurdNode *node);

/* The `math` element round a node, the outermost if there are several, or NULL. */
const SurdNode *surd_node_find_math (const SurdNode *node);

/* Whether it is markup of another language, such as XHTML or SVG within a formula. */
gboolean surd_node_is_foreign (const SurdNode *node);

/* What the prefix of @qualified_name is declared as, on @node or round it; or NULL. */
const char *surd_node_find_namespace (const SurdNode *node, const char *qualified_name);

/* Whether the attribute is a namespace declaration. */
gboolean surd_node_attribute_is_xmlns (const SurdNodeAttribute *attribute);

/* Appends all the characters within the element, those of its descendants too. */
void surd_node_append_text (const SurdNode *node, GString *string);

/* The same characters, without the white space at their ends. */
char *surd_node_dup_trimmed_text (const SurdNode *node);

/* The characters before the child @index, or after them all. NULL if they are white space. */
const char *surd_node_get_gap_characters (const SurdNode *node, guint index);
