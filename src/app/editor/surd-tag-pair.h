/* Ties an element's two tags: highlights both names while the cursor is in either tag, and makes an
 * edit of one name in the other too, within the same action of the user. */

#pragma once

#include "app/model/surd-buffer.h"

#define SURD_TYPE_TAG_PAIR (surd_tag_pair_get_type ())
G_DECLARE_FINAL_TYPE (SurdTagPair, surd_tag_pair, SURD, TAG_PAIR, GObject)

SurdTagPair *surd_tag_pair_new (SurdBuffer *buffer);
