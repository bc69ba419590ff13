#include "config.h"

#include "vocabulary/surd-language.h"

#include <glib/gi18n-lib.h>
#include <locale.h>

#include "vocabulary/surd-folders.h"

void
surd_language_init (void)
{
  g_autofree char *catalogs = surd_find_own_folder ("po", LOCALEDIR);

  setlocale (LC_ALL, "");
  bindtextdomain (GETTEXT_PACKAGE, catalogs);
  bind_textdomain_codeset (GETTEXT_PACKAGE, "UTF-8");
  textdomain (GETTEXT_PACKAGE);
}
