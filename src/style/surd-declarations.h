/* The syntax of a `style` attribute. */

#pragma once

#include "document/surd-text.h"

typedef struct
{
  const char *property; /* in lower case */
  const char *value;    /* trimmed, and without "!important" */
  SurdRange range;      /* in the attribute, with its ";" */
} SurdDeclaration;

typedef struct
{
  GArray *list; /* SurdDeclaration, in the order in which they apply */
  char *storage;
} SurdDeclarations;

void surd_declarations_init (SurdDeclarations *declarations, const char *style_attribute);
void surd_declarations_clear (SurdDeclarations *declarations);

/* The parts of a value that white space separates, outside brackets and quotation marks. */
GStrv surd_split_value (const char *value);

/* Adds @text in quotation marks. It can end neither the string nor a `style` element. */
void surd_css_append_string (GString *css, const char *text);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (SurdDeclarations, surd_declarations_clear)
