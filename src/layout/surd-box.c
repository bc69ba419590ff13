#include "layout/surd-box.h"

#include <math.h>

#include "layout/surd-path.h"

const SurdBox *
surd_box_get_parent (const SurdBox *box)
{
  return box->styled->parent != NULL ? box->styled->parent->box : NULL;
}

guint
surd_box_get_n_children (const SurdBox *box)
{
  return box->styled->n_children;
}

const SurdBox *
surd_box_get_child (const SurdBox *box, guint index)
{
  return box->styled->children[index]->box;
}

const SurdNode *
surd_box_get_element (const SurdBox *box)
{
  return surd_node_get_source (box->styled->node);
}

SurdPoint
surd_box_get_offset (const SurdBox *box)
{
  const SurdBox *parent = surd_box_get_parent (box);

  if (parent == NULL)
    return (SurdPoint){ 0, 0 };

  return (SurdPoint){ parent->content.x + box->offset.x, parent->content.y + box->offset.y };
}

SurdPoint
surd_box_get_position (const SurdBox *box)
{
  SurdPoint position = { 0, 0 };

  for (; box != NULL; box = surd_box_get_parent (box))
    {
      SurdPoint offset = surd_box_get_offset (box);

      position = (SurdPoint){ position.x + offset.x, position.y + offset.y };
    }

  return position;
}

const SurdMark *
surd_box_get_placeholder (const SurdBox *box)
{
  const SurdMark *mark = box->marks;

  while (mark != NULL && mark->kind != SURD_MARK_PLACEHOLDER)
    mark = mark->next;

  return mark;
}

SurdBounds
surd_mark_get_bounds (const SurdMark *mark)
{
  const SurdGlyphMetrics *ink = mark->run != NULL ? &mark->run->metrics : NULL;
  SurdPoint at = mark->at;
  double size = mark->height;

  if (mark->path != NULL)
    {
      SurdBounds points = mark->path->bounds;
      double half = mark->path->line_width / 2;

      return (SurdBounds){ points.left - half, points.top - half, points.right + half,
                           points.bottom + half };
    }

  if (ink == NULL)
    return (SurdBounds){ at.x, at.y, at.x + mark->width, at.y + mark->height };

  return (SurdBounds){
    .left = at.x + (mark->flipped ? ink->advance - ink->right : ink->left) * size,
    .top = at.y - ink->ascent * size,
    .right = at.x + (mark->flipped ? ink->advance - ink->left : ink->right) * size,
    .bottom = at.y + ink->descent * size,
  };
}

/* 0 within the bounds. */
static double
distance_to (SurdBounds bounds, SurdPoint point)
{
  return hypot (fmax (fmax (bounds.left - point.x, point.x - bounds.right), 0),
                fmax (fmax (bounds.top - point.y, point.y - bounds.bottom), 0));
}

typedef struct
{
  const SurdBox *token;
  double token_distance;
  const SurdBox *container;
  gboolean on_container_mark;
} Pick;

static void
pick (const SurdBox *box, SurdPoint point, Pick *found)
{
  SurdBounds bounds = surd_box_get_bounds (box);
  SurdPoint within = { point.x - box->content.x, point.y - box->content.y };
  const SurdMetrics *metrics = &box->metrics;
  double distance =
      distance_to ((SurdBounds){ 0, -metrics->ascent, metrics->width, metrics->descent }, point);

  if (box->is_elided || distance_to (bounds, point) > found->token_distance)
    return;

  if (box->styled->n_children == 0 &&
      (box->styled->text != NULL || surd_box_get_placeholder (box) != NULL))
    {
      /* Ink may hang outside the box, as that of a combining accent does; but a box comes first. */
      distance = fmin (distance, distance_to (bounds, point) + G_MINDOUBLE);
      if (distance <= found->token_distance && box->marks != NULL)
        *found = (Pick){ box, distance, found->container, found->on_container_mark };
      return;
    }

  if (distance == 0 && !found->on_container_mark)
    {
      found->container = box;
      for (const SurdMark *mark = box->marks; mark != NULL; mark = mark->next)
        found->on_container_mark |=
            mark->kind == SURD_MARK_RULE &&
            distance_to (surd_mark_get_bounds (mark), within) <= mark->height;
    }

  for (guint i = 0; i < surd_box_get_n_children (box); i++)
    {
      const SurdBox *child = surd_box_get_child (box, i);

      pick (child, (SurdPoint){ within.x - child->offset.x, within.y - child->offset.y }, found);
    }
}

const SurdBox *
surd_box_pick (const SurdBox *box, SurdPoint point, double slack)
{
  Pick found = { .token_distance = slack };

  pick (box, point, &found);
  if (found.token == NULL || (found.token_distance > 0 && found.on_container_mark))
    return found.container;

  return found.token;
}
