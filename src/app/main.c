#include "app/surd-application.h"
#include "vocabulary/surd-language.h"

int
main (int argc, char **argv)
{
  g_autoptr (SurdApplication) application = NULL;

  surd_language_init ();

  application = surd_application_new ();
  return g_application_run (G_APPLICATION (application), argc, argv);
}
