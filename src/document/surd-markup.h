/* Where the parts of an element stand in the text, and edits to them that leave all else as it is.
 * @text is the whole of the document's. */

#pragma once

#include "document/surd-node.h"
#include "document/surd-patch.h"
#include "document/surd-tag.h"

#define SURD_XHTML_NAMESPACE "http://www.w3.org/1999/xhtml"

/* @range without the white space at its ends. */
SurdRange surd_trim_range (const char *text, SurdRange range);

SurdRange surd_markup_get_start_tag (const SurdNode *node);

/* Empty where there is none. */
SurdRange surd_markup_get_end_tag (const SurdNode *node);

/* The name in the start tag, with any prefix; and without. */
SurdRange surd_markup_get_name (const SurdNode *node);
SurdRange surd_markup_get_local_name (const SurdNode *node);

/* From the start of the child @first to the end of the child before @end. */
SurdRange surd_markup_get_run (const SurdNode *parent, guint first, guint end);

/* What of the content comes before the child @index, or after them all. */
SurdRange surd_markup_get_gap (const SurdNode *node, guint index);

/* The line's end and the indentation before @place. Empty unless only they stand before it. */
SurdRange surd_markup_get_margin (const char *text, gsize place);

/* That before the element, as text. */
char *surd_markup_dup_margin (const char *text, const SurdNode *node);

/* By how much the children of @node are indented, or would be. */
char *surd_markup_dup_indent_step (const char *text, const SurdNode *node);

/* Whether the element has all the tags that it needs. Only then can it be rewritten. */
gboolean surd_markup_is_complete (const char *text, const SurdNode *node);

/* NULL where it is absent. */
const SurdNodeAttribute *surd_markup_find_attribute (const SurdNode *node, SurdAttribute attribute);

/* Its ranges in the text. */
SurdTagAttribute
surd_markup_locate (const char *text, const SurdNode *node, const SurdNodeAttribute *attribute);

/* From its name to its closing quote: what to underline. */
SurdRange surd_markup_get_attribute_range (const char *text,
                                           const SurdNode *node,
                                           const SurdNodeAttribute *attribute);

/* @characters as markup for content or a value. Those that cannot be seen become references. */
char *surd_markup_escape (const char *characters);

/* These escape likewise, and append nothing for NULL. An attribute begins with a space. */
void surd_markup_append_characters (GString *markup, const char *characters);
void surd_markup_append_attribute (GString *markup, const char *name, const char *value);

/* The one character that a reference stands for, or 0. @name is what its "&" and ";" enclose. */
gunichar surd_markup_read_reference (const char *name);

/* The length of the element's prefix with its colon, for "%.*s". New elements take it too. */
int surd_markup_get_prefix_length (const SurdNode *node);
char *surd_markup_dup_prefix (const SurdNode *node);

/* An element with the prefix of @beside. @attributes is markup that begins with a space, or "". */
char *surd_markup_make_token (const SurdNode *beside,
                              const char *name,
                              const char *attributes,
                              const char *characters);

/* These keep the prefix. The second is for one who rewrites the start tag whole. */
void surd_patch_rename (SurdPatch *patch, const SurdNode *node, const char *local_name);
void surd_patch_rename_end_tag (SurdPatch *patch, const SurdNode *node, const char *local_name);

/* These put an element with the prefix of @beside round @range. @attributes is as above. */
void surd_patch_wrap (SurdPatch *patch, const SurdNode *beside, SurdRange range, const char *name);
void surd_patch_wrap_with (SurdPatch *patch,
                           const SurdNode *beside,
                           SurdRange range,
                           const char *name,
                           const char *attributes);

/* Takes away all of @node but @kept, which is its content or lies within that. */
void surd_patch_keep_only (SurdPatch *patch, const SurdNode *node, SurdRange kept);

void surd_patch_set_characters (SurdPatch *patch, const SurdNode *token, const char *characters);

void surd_patch_remove_attribute (SurdPatch *patch,
                                  const char *text,
                                  const SurdNode *node,
                                  const SurdNodeAttribute *attribute);

/* Changes its value, or adds it after the others. */
void surd_patch_set_attribute (SurdPatch *patch,
                               const char *text,
                               const SurdNode *node,
                               const char *name,
                               const char *value);
