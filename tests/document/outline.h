/* A document's tree as a short string, for comparing in tests. */

#pragma once

#include "document/surd-document.h"

/* Such as "math(mi:x ~mo:+)", where "~" marks a stale element. */
char *outline (const SurdDocument *document);
