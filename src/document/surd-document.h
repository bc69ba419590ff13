/* A text and the element tree that it stands for, kept in step through edits.
 *
 * An edit keeps every node that comes out the same, and frees the others: hold a place in the text
 * across an edit, never a node. Where an edit leaves text ill-formed, the elements that were there
 * stay, marked stale, and the rest of the document goes on following its edits. */

#pragma once

#include "document/surd-fault.h"
#include "document/surd-node.h"

typedef struct _SurdDocument SurdDocument;

/* @text is valid UTF-8. Where it is ill-formed, the tree has all that could be read. */
SurdDocument *surd_document_new (const char *text, gsize length);
void surd_document_free (SurdDocument *document);

/* Replaces @range, whose ends are boundaries of characters, with valid UTF-8. */
void surd_document_edit (SurdDocument *document, SurdRange range, const char *text, gsize length);

/* For reading only. */
SurdText *surd_document_get_text (SurdDocument *document);
char *surd_document_dup_text (SurdDocument *document, SurdRange range);

/* Whether the text is read as HTML, of which the tree has the formulas alone. It is unless it has
 * an XML declaration, if it has HTML's DOCTYPE or begins with a tag of HTML in no namespace. */
gboolean surd_document_is_html (const SurdDocument *document);

/* Grows with each edit. */
guint32 surd_document_get_revision (const SurdDocument *document);

/* Covers all that has been edited since @revision, and is the whole text if that is long ago or the
 * DOCTYPE has changed. It ends before it starts if nothing has been. */
SurdRange surd_document_get_changes_since (const SurdDocument *document, guint32 revision);

/* Whether the text has a DTD that may declare the entity: one that does, or one that is external.
 */
gboolean surd_document_may_declare (const SurdDocument *document, const char *entity);

/* A nameless node that spans the text, whose children are the outermost elements. */
const SurdNode *surd_document_get_root (const SurdDocument *document);
guint surd_document_get_n_elements (const SurdDocument *document);

/* The formulas are the outermost `math` elements, or else the root itself where the text is a
 * fragment of MathML with no `math` round it. */
guint surd_document_get_n_formulas (SurdDocument *document);
const SurdNode *surd_document_get_formula (SurdDocument *document, guint index);

/* The index of the formula that holds @node, or -1. */
int surd_document_find_formula (SurdDocument *document, const SurdNode *node);

/* The innermost element that a cursor at @byte is in or touches, or the root. */
const SurdNode *surd_document_find_node (const SurdDocument *document, gsize byte);

/* The innermost element round @range, or the root. */
const SurdNode *surd_document_find_enclosing (const SurdDocument *document, SurdRange range);

/* What keeps the text from being well-formed, in the order of the text. */
guint surd_document_get_n_faults (const SurdDocument *document);
const SurdFault *surd_document_get_fault (const SurdDocument *document, guint index);

/* How many bytes the last edit, or the opening, gave to the XML parser. */
gsize surd_document_get_bytes_parsed (const SurdDocument *document);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (SurdDocument, surd_document_free)
