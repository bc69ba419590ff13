/* The structures that a formula is built from, as templates of MathML Core.
 *
 * A template is markup with no prefixes. A tab at the start of a line stands for one level of
 * indentation. "$1", "$2", … are its slots, in the order of the text, and "$$" is a
 * dollar sign. "$0" is where typing goes on afterwards, which otherwise is the end. */

#pragma once

#include <glib.h>

#define SURD_MAX_MATRIX_SIZE 20

/* The slot of a template that takes the element before the cursor, if that can be a base. */
#define SURD_BASE_SLOT 9998

typedef enum
{
  SURD_STRUCTURES_FRACTIONS,
  SURD_STRUCTURES_SCRIPTS,
  SURD_STRUCTURES_OPERATORS,
  SURD_STRUCTURES_FENCES,
  SURD_STRUCTURES_ACCENTS,
  SURD_STRUCTURES_TABLES,
  SURD_STRUCTURES_TEXT,
  SURD_N_STRUCTURE_GROUPS
} SurdStructureGroup;

typedef enum
{
  /* With nothing selected, the element before the cursor goes in the selection's slot. */
  SURD_STRUCTURE_TAKES_BASE = 1 << 0,

  /* Its size is chosen: "$#" in its template is a table. */
  SURD_STRUCTURE_IS_MATRIX = 1 << 1,
} SurdStructureFlags;

typedef struct
{
  const char *name;  /* untranslated */
  const char *words; /* untranslated: what else it is searched by, with spaces between */
  const char *tex;   /* without the backslash; no two are the same */
  SurdStructureGroup group;
  const char *template;
  guint selection_slot; /* with 0, the selection follows the structure as its operand */
  SurdStructureFlags flags;
} SurdStructure;

/* By group, and the commonest first. */
const SurdStructure *surd_structures_get_all (guint *n_structures);

/* NULL if there is none. */
const SurdStructure *surd_structure_from_tex (const char *tex);

/* Untranslated. */
const char *surd_structure_group_get_name (SurdStructureGroup group);

/* The template, with a matrix's table written out. Other structures ignore the size. */
char *surd_structure_dup_template (const SurdStructure *structure, guint n_rows, guint n_columns);

/* The same with its slots left empty, which is well-formed markup. */
char *surd_structure_dup_markup (const SurdStructure *structure, guint n_rows, guint n_columns);
char *surd_template_empty_slots (const char *template);
