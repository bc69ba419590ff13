#include "convert/surd-from-content.h"

#include <string.h>

#include "convert/surd-to-presentation.h"
#include "convert/surd-to-strict.h"

SurdMending *
surd_convert_text_to_presentation (const char *text, SurdRange scope)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  g_autoptr (SurdPatch) patch = surd_convert_to_presentation (document, scope);

  return surd_mending_new_for_patch (text, patch);
}

SurdMending *
surd_convert_text_to_strict (const char *text, SurdRange scope)
{
  g_autoptr (SurdDocument) document = surd_document_new (text, strlen (text));
  g_autoptr (SurdPatch) patch = surd_convert_to_strict (document, scope, NULL);
  SurdMending *mending = surd_mending_new_for_patch (text, patch);

  /* A second pass changes nothing, and finds what is left at its new place. */
  g_array_unref (
      surd_convert_to_strict (mending->document, surd_patch_follow (patch, scope), mending->left));

  return mending;
}
