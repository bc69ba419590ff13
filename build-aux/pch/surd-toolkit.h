/* With -Db_pch=true these are compiled once for src/app, which spends most of its build on them. */

#include <adwaita.h>
#include <gtksourceview/gtksource.h>
