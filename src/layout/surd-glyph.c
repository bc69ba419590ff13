/* MathML 3, 3.2.1.2 "Using images to represent symbols <mglyph/>". */

#include "config.h"

#include "layout/surd-schemas.h"

/* Leaves @pixels alone unless the attribute gives a size. A percentage is of @natural. */
static gboolean
read_size (const SurdDraft *draft, SurdAttribute attribute, double natural, double *pixels)
{
  SurdLength length;

  if (!surd_styled_get_length (draft->styled, attribute, &length) || length.value <= 0)
    return FALSE;

  *pixels = surd_length_resolve (length, natural);

  return TRUE;
}

static void
add_image (SurdDraft *draft, cairo_surface_t *image)
{
  double natural_width = cairo_image_surface_get_width (image);
  double natural_height = cairo_image_surface_get_height (image);
  double width = natural_width;
  double height = natural_height;
  gboolean has_width = read_size (draft, SURD_ATTRIBUTE_WIDTH, natural_width, &width);
  SurdLength valign = { 0 };
  SurdPath *path = surd_path_new (0);
  double bottom;

  if (!read_size (draft, SURD_ATTRIBUTE_HEIGHT, natural_height, &height))
    height = MIN (width * natural_height / natural_width, SURD_MAX_LENGTH);
  else if (!has_width)
    width = MIN (height * natural_width / natural_height, SURD_MAX_LENGTH);
  surd_styled_get_length (draft->styled, SURD_ATTRIBUTE_VALIGN, &valign);
  bottom = -surd_length_resolve (valign, height);

  surd_record (draft, N_ ("Width of the image"), SURD_UNIT_PIXELS, width);
  surd_say (draft,
            _ ("The image has %1$.0f by %2$.0f pixels, and keeps that shape unless both width and "
               "height are given."),
            natural_width, natural_height);
  surd_show_width (draft, NULL, 0, width);
  /* Translators: the height of the image. */
  surd_sum (draft, N_ ("Ascent of the image"), surd_term (N_ ("height"), height),
            surd_term ("valign", -bottom));
  surd_show_height (draft, NULL, 0, bottom - height);

  path->image = cairo_surface_reference (image);
  surd_path_move_to (path, 0, bottom - height);
  surd_path_line_to (path, width, bottom - height);
  surd_path_line_to (path, width, bottom);
  surd_path_line_to (path, 0, bottom);
  surd_draft_add_path (draft, path);
  draft->metrics.width = width;
}

void
surd_lay_out_glyph (SurdDraft *draft)
{
  const char *source = surd_styled_get_attribute (draft->styled, SURD_ATTRIBUTE_SRC);
  const char *refusal;
  cairo_surface_t *image =
      surd_images_get (draft->pass->images, source != NULL ? source : "", &refusal);

  surd_follow (draft, SURD_MATHML3 ("3.2.1.2", "Using images to represent symbols <mglyph/>"));
  if (image != NULL)
    add_image (draft, image);
  else
    {
      surd_note (draft, N_ ("Alternative text in place of the image"), "%s", _ (refusal));
      surd_lay_out_token (draft);
    }
}
