/* Choosing among a flow's breaks. The set with the least total cost is found, as TeX does for a
 * paragraph, in time that grows with the number of breaks times the number on one line. */

#include "config.h"

#include <math.h>

#include "layout/surd-flow.h"

/* Costs, on the scale of the penalties. */
#define FOR_EMPTY_LINE 400 /* falls with the square of what is filled */
#define FOR_LOST_INDENT 800
#define FOR_EACH_EM_LOST 200
#define FOR_EACH_EM_OVER 1e8

/* Bounds the work where items have no width. */
#define MOST_BREAKS_IN_LINE 1000

/* The best way found to break the flow up to one break. */
typedef struct
{
  double cost;
  guint previous;
  double x;                   /* of the line that ends here */
  const SurdFlowItem *target; /* the last that was looked for on this way, and its place */
  double target_x;
} Way;

static double
place_line (const SurdFlow *flow, SurdIndent indent, double width)
{
  double spare = MAX (flow->limit - width, 0);
  double x = indent.shift + (indent.share > 0 && isfinite (spare) ? indent.share * spare : 0);

  return CLAMP (x, 0, flow->wraps ? spare : HUGE_VAL);
}

/* The indent of a line that starts at break @index, with its target's place added in. */
static SurdIndent
resolve_indent (const SurdFlow *flow, Way *ways, guint index, gboolean is_last)
{
  SurdIndent indent = surd_flow_break (flow, index)->indent[is_last];
  const SurdFlowItem *target = indent.target;
  guint at = index;

  if (target == NULL)
    return indent;

  while (ways[at].target != target &&
         surd_flow_break (flow, ways[at].previous)->item >= target->end)
    at = ways[at].previous;

  ways[index].target_x =
      ways[at].target == target
          ? ways[at].target_x
          : ways[at].x + target->x - surd_flow_break (flow, ways[at].previous)->start;
  ways[index].target = target;
  indent.shift += ways[index].target_x;

  return indent;
}

static double
cost_of_line (const SurdFlow *flow, const SurdBreak *to, SurdIndent indent, double width)
{
  double em = MAX (flow->draft->style->font_size, 1);
  double spare = flow->limit - width - (indent.share == 0 ? MAX (indent.shift, 0) : 0);
  double cost = to->is_forced ? 0 : to->penalty;

  if (!flow->wraps)
    return 0;
  if (width > flow->limit)
    cost += FOR_EACH_EM_OVER * (width - flow->limit) / em;
  if (spare < 0)
    return cost + FOR_LOST_INDENT + FOR_EACH_EM_LOST * MIN (-spare, MAX (indent.shift, 0)) / em;

  /* A last line may well be short, though one of a single term looks lost. */
  return cost + FOR_EMPTY_LINE * (to->is_forced ? 0.25 : 1) * (spare / flow->limit) *
                    (spare / flow->limit);
}

void
surd_flow_choose_lines (SurdFlow *flow)
{
  guint last = flow->breaks->len - 1;
  g_autofree Way *ways = g_new0 (Way, last + 1);
  guint n_lines = 0;

  for (guint to = 1; to <= last; to++)
    for (guint from = to - 1;; from--)
      {
        const SurdBreak *start = surd_flow_break (flow, from);
        double width = surd_flow_break (flow, to)->end - start->start;
        SurdIndent indent = resolve_indent (flow, ways, from, to == last);
        double cost =
            ways[from].cost + cost_of_line (flow, surd_flow_break (flow, to), indent, width);

        if (from == to - 1 || cost < ways[to].cost)
          ways[to] = (Way){ cost, from, place_line (flow, indent, width) };
        if (start->is_forced || width > flow->limit || to - from > MOST_BREAKS_IN_LINE)
          break;
      }

  for (guint to = last; to > 0; to = ways[to].previous)
    n_lines++;
  g_array_set_size (flow->lines, n_lines);

  for (guint to = last; to > 0; to = ways[to].previous)
    *surd_flow_line (flow, --n_lines) =
        (SurdLine){ surd_flow_break (flow, ways[to].previous), surd_flow_break (flow, to),
                    resolve_indent (flow, ways, ways[to].previous, to == last), ways[to].x };
}
