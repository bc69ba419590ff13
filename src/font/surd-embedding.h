/* A face as a file to go inside a document. */

#pragma once

#include "font/surd-face.h"

/* A whole OpenType font, even from a collection; or NULL if the face's permissions forbid that. */
GBytes *surd_face_dup_for_embedding (const SurdFace *face);
