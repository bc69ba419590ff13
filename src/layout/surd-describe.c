#include "config.h"

#include "layout/surd-describe.h"
void
surd_describe_style (SurdDraft *draft)
{
}
void
surd_describe_operator (SurdDraft *draft)
{
}
void
surd_describe_unstretched (SurdDraft *draft, const SurdStretchable *stretchable)
{
}
void
surd_describe_text (SurdDraft *draft, const char *drawn, const SurdRun *run)
{
}
