/* Where an expression can go in a document, given the cursor or the selection. */

#pragma once

#include "document/surd-document.h"

typedef struct
{
  const SurdNode *parent; /* the element that it goes in, or the document's root */
  SurdRange range;        /* the whole children, or bare text, that are selected; or just a place */
} SurdSite;

/* The nearest that an expression may stand: not within a token, a tag or a comment, not
 * directly in a table, and not before the body of a page. In an element that is written <empty/>,
 * it is the place of the "/>". */
SurdSite surd_site_find (SurdDocument *document, SurdRange selection);

/* The child that ends before the site, or that starts after it, with only white space between.
 * NULL if there is none, or it comes from an entity. */
const SurdNode *surd_site_get_neighbour (const SurdSite *site, SurdText *text, gboolean is_before);

guint surd_site_count_children (const SurdSite *site);

/* Whether the parent takes each child as one argument, and has as many as it takes. */
gboolean surd_site_is_full (const SurdSite *site);

/* Whether it is written <empty/>. An element that is left open, or comes from an entity, is not. */
gboolean surd_is_self_closed (const SurdText *text, const SurdNode *node);
