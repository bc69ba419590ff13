/* What the sources of offers share. Private to src/convert. */

#pragma once

#include "convert/surd-completion.h"
#include "document/surd-locus.h"
#include "vocabulary/surd-entities.h"

/* What the open element holds. */
typedef enum
{
  SURD_SETTING_HOST, /* another language, round a formula or within one */
  SURD_SETTING_CHARACTERS,
  SURD_SETTING_EXPRESSIONS,
  SURD_SETTING_CONTENT,
  SURD_SETTING_PARTS, /* only certain elements, as a table does; or none */
} SurdSetting;

typedef enum
{
  SURD_MATCH_EXACT,
  SURD_MATCH_START,
  SURD_MATCH_WITHIN,
  SURD_MATCH_NONE,
} SurdMatch;

typedef struct
{
  SurdDocument *document;
  SurdLocus locus;
  gsize cursor;
  gboolean is_asked_for;

  SurdSetting setting;
  char *parent;    /* the open element's local name, or "" */
  char *prefix;    /* that new elements take, with its colon, or "" */
  char *element;   /* the local name in the tag, or "" */
  char *attribute; /* or "" */

  char *open_shorthand; /* before the name of a symbol, or NULL */
  char *typed;
  SurdMatch wanted;
  SurdCompletion *completion;
} SurdQuery;

/* With no completion yet. */
SurdQuery surd_query_begin (SurdDocument *document, gsize cursor);
void surd_query_clear (SurdQuery *query);

gboolean surd_query_is_in_mathml_tag (const SurdQuery *query);

/* Calls @source for each kind of match in turn, so that the closer ones come first. */
void surd_query_run (SurdQuery *query, SurdRange typed, void (*source) (SurdQuery *query));

gboolean surd_query_has_room (const SurdQuery *query);

/* Whether @name matches as is wanted now, and there is room for it. */
gboolean surd_query_wants (const SurdQuery *query, const char *name);

/* The caller fills in the rest. */
SurdOffer *surd_query_add (SurdQuery *query, const char *label);

/* The first offer with this label, or NULL. */
const SurdOffer *surd_query_find (const SurdQuery *query, const char *label);

/* Adds the shorthand just before the completion's range to it. */
void surd_query_take_lead (SurdQuery *query);

/* That shorthand, if a bracket is still open in it; else NULL. */
char *surd_query_dup_open_shorthand (const SurdQuery *query);

/* Makes the locus one of text, if its tag is only a "<" in shorthand. */
void surd_query_read_less_than (SurdQuery *query);

void surd_complete_element (SurdQuery *query);
void surd_complete_end_tag (SurdQuery *query);
void surd_complete_attribute (SurdQuery *query);
void surd_complete_value (SurdQuery *query);
void surd_complete_entity (SurdQuery *query);
void surd_complete_shorthand (SurdQuery *query);

/* Returns FALSE unless a backslash and a name stand before the cursor. */
gboolean surd_complete_symbol (SurdQuery *query);

/* Each is a description and then whether it can be used in a browser; or NULL if it is unknown. */
char *surd_gloss_element (const char *element);
char *surd_gloss_attribute (const char *element, const char *attribute);
char *surd_gloss_entity (const SurdEntity *entity);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdQuery, surd_query_clear)
