#include "document/surd-document.h"

#include "document/surd-reparse.h"
#include "document/surd-shift.h"

#define N_REMEMBERED_EDITS 256

struct _SurdDocument
{
  SurdSource source;
  SurdNode *root;
  GArray *damages;     /* SurdDamage, in the order of their faults */
  GPtrArray *stale;    /* the nodes that are marked so */
  GPtrArray *formulas; /* the outermost `math` nodes, as of the tree's last formulas_changed */
  SurdShift edits[N_REMEMBERED_EDITS]; /* each at its revision, modulo their number */
  guint32 doctype_revision;
};

static SurdDamage *
damage_at (const SurdDocument *document, guint index)
{
  return &g_array_index (document->damages, SurdDamage, index);
}

static GArray *
ranges_new (SurdRange first)
{
  GArray *ranges = g_array_sized_new (FALSE, FALSE, sizeof (SurdRange), 4);

  return g_array_append_val (ranges, first);
}

/* The innermost element whose tags are sound and have all of @range between them. */
static SurdNode *
find_container (const SurdDocument *document, SurdRange range)
{
  SurdNode *container = document->root;
  SurdNode *node = document->root;
  gsize start = 0;

  for (;;)
    {
      guint index = surd_node_count_children_before (node, range.end - start);

      if (index == node->n_children ||
          start + surd_node_get_offset (node->children[index]) >= range.start)
        return container;

      node = node->children[index];
      start += surd_node_get_offset (node);
      if (node->end_tag_length > 0 && start + node->start_tag_length <= range.start &&
          range.end <= start + node->length - node->end_tag_length)
        container = node;
    }
}

/* Reads @dirty and all the damage again. With @recover, the tree takes whatever can be read. */
static gboolean
reparse_all_damage (SurdDocument *document, SurdRange dirty, gboolean recover)
{
  g_autoptr (GArray) ranges = ranges_new (dirty);
  g_autoptr (GArray) found = NULL;

  for (guint i = 0; i < document->damages->len; i++)
    g_array_append_val (ranges, damage_at (document, i)->range);

  found = surd_reparse (&document->source, document->root, ranges, recover);
  if (found->len > 0 && !recover)
    return FALSE;

  g_array_unref (document->damages);
  document->damages = g_steal_pointer (&found);
  for (guint i = 0; i < document->damages->len; i++)
    damage_at (document, i)->recovered = TRUE;

  return TRUE;
}

/* A start tag typed in one place and its end tag in another mend each other, whatever is wrong
 * elsewhere. So this reads @dirty again together with the damage that was edited before it. */
static gboolean
reparse_with_latest_damage (SurdDocument *document, SurdRange dirty)
{
  g_autoptr (GArray) ranges = ranges_new (dirty);
  g_autoptr (GArray) found = NULL;
  guint latest = 0;

  for (guint i = 1; i < document->damages->len; i++)
    if (damage_at (document, i)->revision > damage_at (document, latest)->revision)
      latest = i;

  g_array_append_val (ranges, damage_at (document, latest)->range);
  found = surd_reparse (&document->source, document->root, ranges, FALSE);
  if (found->len == 0)
    g_array_remove_index (document->damages, latest);

  return found->len == 0;
}

static gboolean
all_damage_is_recovered (const SurdDocument *document)
{
  for (guint i = 0; i < document->damages->len; i++)
    if (!damage_at (document, i)->recovered)
      return FALSE;

  return TRUE;
}

/* A tag is read again with all that it holds, so a sound edit can meet a fault that was there. */
static gboolean
is_recovered_fault (const SurdDocument *document, const SurdFault *fault)
{
  for (guint i = 0; i < document->damages->len; i++)
    if (damage_at (document, i)->recovered &&
        surd_range_touches (damage_at (document, i)->fault.range, fault->range))
      return TRUE;

  return FALSE;
}

/* Reads @dirty again: by itself, and then with other damage, which it may have mended. Where there
 * is no last good state to keep (@recover), what can be read is better than nothing. */
static void
reparse (SurdDocument *document, SurdRange dirty, gboolean recover)
{
  g_autoptr (GArray) ranges = ranges_new (dirty);
  g_autoptr (GArray) found =
      surd_reparse (&document->source, find_container (document, dirty), ranges, FALSE);
  gboolean sound = found->len == 0;
  SurdDamage damage;

  if (sound && document->damages->len == 0)
    return;

  recover = recover || sound ||
            is_recovered_fault (document, &g_array_index (found, SurdDamage, 0).fault);
  if (reparse_all_damage (document, dirty, recover && all_damage_is_recovered (document)))
    return;
  if ((document->damages->len > 1 && reparse_with_latest_damage (document, dirty)) || sound)
    return;

  damage = (SurdDamage){ dirty, g_array_index (found, SurdDamage, 0).fault,
                         document->source.tree.revision };
  damage.fault.message = g_strdup (damage.fault.message);
  g_array_append_val (document->damages, damage);
}

static void
mark_stale (SurdDocument *document, SurdNode *node)
{
  node->stale = TRUE;
  g_ptr_array_add (document->stale, node);
}

/* Marks the shortest run of siblings that covers the damage. */
static void
mark_stale_run (SurdDocument *document, SurdRange damage)
{
  SurdNode *container = find_container (document, damage);
  gsize start = surd_node_get_range (container).start;
  guint first = surd_node_count_children_before (container, damage.start - start + 1);
  guint end = first;

  while (end < container->n_children && start + surd_node_get_offset (container->children[end]) <
                                            MAX (damage.end, damage.start + 1))
    end++;
  while (first > 0 && container->children[first - 1]->length == 0 &&
         start + surd_node_get_offset (container->children[first - 1]) >= damage.start)
    first--;

  if (container->n_children == 0)
    mark_stale (document, container);

  /* Between two elements, it takes both to cover it. */
  if (first == end)
    {
      first = MAX (first, 1) - 1;
      end = MIN (end + 1, container->n_children);
    }

  for (guint i = first; i < end; i++)
    mark_stale (document, container->children[i]);
}

SurdDocument *
surd_document_new (const char *text, gsize length)
{
  SurdDocument *document = g_new0 (SurdDocument, 1);

  document->source.text = surd_text_new (text, length);
  surd_tree_init (&document->source.tree);
  surd_doctype_update (&document->source.doctype, document->source.text);

  document->root = surd_tree_new_node (&document->source.tree, "", SURD_ELEMENT_UNKNOWN);
  document->root->length = length;
  document->damages = surd_damages_new ();
  document->stale = g_ptr_array_new ();
  document->formulas = g_ptr_array_new ();

  reparse_all_damage (document, (SurdRange){ 0, length }, TRUE);
  surd_damages_sort (document->damages);

  return document;
}

void
surd_document_free (SurdDocument *document)
{
  surd_tree_free_node (&document->source.tree, document->root);
  surd_tree_clear (&document->source.tree);
  surd_doctype_clear (&document->source.doctype);
  surd_text_free (document->source.text);
  g_array_unref (document->damages);
  g_ptr_array_unref (document->stale);
  g_ptr_array_unref (document->formulas);
  g_free (document);
}

/* Moves the damage with the text, and takes into @dirty any that it touches. Returns whether some
 * of that had been recovered. */
static gboolean
absorb_damage (SurdDocument *document, const SurdShift *shift, SurdRange *dirty)
{
  gboolean recovered = FALSE;

  for (guint i = document->damages->len; i-- > 0;)
    {
      SurdDamage *damage = damage_at (document, i);

      damage->range = surd_shift_follow (shift, damage->range);
      damage->fault.range = surd_shift_follow (shift, damage->fault.range);
      if (surd_range_touches (damage->range, *dirty))
        {
          *dirty = surd_range_union (*dirty, damage->range);
          recovered |= damage->recovered;
          g_array_remove_index (document->damages, i);
        }
    }

  return recovered;
}

/* Returns whether the document's entities or its language have changed. Where the DOCTYPE was or is
 * becomes dirty. */
static gboolean
follow_doctype (SurdSource *source, const SurdShift *shift, SurdRange *dirty)
{
  SurdDoctype *doctype = &source->doctype;
  gboolean changed;

  if (shift->replaced.start > doctype->scanned)
    return FALSE;

  if (doctype->range.end > 0)
    *dirty = surd_range_union (*dirty, surd_shift_follow (shift, doctype->range));
  changed = surd_doctype_update (doctype, source->text);
  if (doctype->range.end > 0)
    *dirty = surd_range_union (*dirty, doctype->range);

  return changed;
}

void
surd_document_edit (SurdDocument *document, SurdRange range, const char *text, gsize length)
{
  SurdSource *source = &document->source;
  SurdShift shift = { range, length };
  SurdRange dirty = { range.start, range.start + length };
  gboolean recover = document->root->n_children == 0;
  gboolean doctype_changed;

  for (guint i = 0; i < document->stale->len; i++)
    ((SurdNode *) document->stale->pdata[i])->stale = FALSE;
  g_ptr_array_set_size (document->stale, 0);

  source->tree.revision++;
  source->bytes_parsed = 0;
  surd_text_replace (source->text, range, text, length);
  surd_shift_tree (&shift, document->root);
  doctype_changed = follow_doctype (source, &shift, &dirty);
  recover |= absorb_damage (document, &shift, &dirty);

  document->edits[source->tree.revision % N_REMEMBERED_EDITS] = shift;
  if (doctype_changed)
    {
      document->doctype_revision = source->tree.revision;
      reparse_all_damage (document, surd_node_get_range (document->root), TRUE);
    }
  else
    reparse (document, dirty, recover);

  surd_damages_sort (document->damages);
  for (guint i = 0; i < document->damages->len; i++)
    if (!damage_at (document, i)->recovered)
      mark_stale_run (document, damage_at (document, i)->range);
}

SurdText *
surd_document_get_text (SurdDocument *document)
{
  return document->source.text;
}

char *
surd_document_dup_text (SurdDocument *document, SurdRange range)
{
  if (range.start == range.end)
    return g_strdup ("");

  return g_strndup (surd_text_peek (surd_document_get_text (document), range),
                    range.end - range.start);
}

gboolean
surd_document_is_html (const SurdDocument *document)
{
  return document->source.doctype.is_html;
}

guint32
surd_document_get_revision (const SurdDocument *document)
{
  return document->source.tree.revision;
}

SurdRange
surd_document_get_changes_since (const SurdDocument *document, guint32 revision)
{
  guint32 now = document->source.tree.revision;
  SurdRange changes = { G_MAXSIZE, 0 };

  if (now - revision > N_REMEMBERED_EDITS || revision < document->doctype_revision)
    return surd_node_get_range (document->root);

  while (revision++ < now)
    {
      const SurdShift *shift = &document->edits[revision % N_REMEMBERED_EDITS];
      SurdRange edited = { shift->replaced.start, shift->replaced.start + shift->length };

      changes = changes.start <= changes.end
                    ? surd_range_union (surd_shift_follow (shift, changes), edited)
                    : edited;
    }

  return changes;
}

gboolean
surd_document_may_declare (const SurdDocument *document, const char *entity)
{
  const SurdDoctype *doctype = &document->source.doctype;

  return doctype->has_external_part || g_hash_table_contains (doctype->entities, entity);
}

const SurdNode *
surd_document_get_root (const SurdDocument *document)
{
  return document->root;
}

guint
surd_document_get_n_elements (const SurdDocument *document)
{
  return surd_tree_get_n_nodes (&document->source.tree) - 1;
}

static void
collect_formulas (SurdNode *node, GPtrArray *formulas)
{
  if (node->element == SURD_ELEMENT_MATH)
    g_ptr_array_add (formulas, node);
  else
    for (guint i = 0; i < node->n_children; i++)
      collect_formulas (node->children[i], formulas);
}

static GPtrArray *
get_math_elements (SurdDocument *document)
{
  if (document->source.tree.formulas_changed)
    {
      g_ptr_array_set_size (document->formulas, 0);
      collect_formulas (document->root, document->formulas);
      document->source.tree.formulas_changed = FALSE;
    }

  return document->formulas;
}

static gboolean
is_fragment (const SurdNode *root)
{
  for (guint i = 0; i < root->n_children; i++)
    if (root->children[i]->element != SURD_ELEMENT_UNKNOWN &&
        root->children[i]->element != SURD_ELEMENT_A)
      return TRUE;

  return FALSE;
}

guint
surd_document_get_n_formulas (SurdDocument *document)
{
  guint n_math_elements = get_math_elements (document)->len;

  return n_math_elements > 0 ? n_math_elements : (guint) is_fragment (document->root);
}

const SurdNode *
surd_document_get_formula (SurdDocument *document, guint index)
{
  g_assert (index < surd_document_get_n_formulas (document));

  return document->formulas->len > 0 ? document->formulas->pdata[index] : document->root;
}

int
surd_document_find_formula (SurdDocument *document, const SurdNode *node)
{
  GPtrArray *formulas = get_math_elements (document);
  const SurdNode *math = surd_node_find_math (node);
  guint low = 0;
  guint high = formulas->len;
  gsize start;

  if (formulas->len == 0)
    return is_fragment (document->root) ? 0 : -1;

  if (math == NULL)
    return -1;

  start = surd_node_get_range (math).start;
  while (low < high)
    {
      guint middle = (low + high) / 2;

      if (surd_node_get_range (formulas->pdata[middle]).start < start)
        low = middle + 1;
      else
        high = middle;
    }

  /* Formulas from one entity, and those whose text is being deleted, share a start. */
  while (formulas->pdata[low] != math)
    low++;

  return (int) low;
}

const SurdNode *
surd_document_find_node (const SurdDocument *document, gsize byte)
{
  const SurdNode *node = document->root;

  for (;;)
    {
      guint index = surd_node_count_children_before (node, byte + 1);

      if (index < node->n_children && surd_node_get_offset (node->children[index]) <= byte)
        {
          node = node->children[index];
          byte -= surd_node_get_offset (node);
        }
      else if (index > 0 && surd_node_get_end_offset (node->children[index - 1]) == byte)
        return node->children[index - 1];
      else
        return node;
    }
}

guint
surd_document_get_n_faults (const SurdDocument *document)
{
  return document->damages->len;
}

const SurdFault *
surd_document_get_fault (const SurdDocument *document, guint index)
{
  return &damage_at (document, index)->fault;
}

gsize
surd_document_get_bytes_parsed (const SurdDocument *document)
{
  return document->source.bytes_parsed;
}

const SurdNode *
surd_document_find_enclosing (const SurdDocument *document, SurdRange range)
{
  const SurdNode *node;

  if (range.start == range.end)
    return surd_document_find_node (document, range.start);

  /* One byte in, so as not to find the neighbour that the range touches. */
  for (node = surd_document_find_node (document, range.start + 1); node->parent != NULL;
       node = node->parent)
    {
      SurdRange whole = surd_node_get_range (node);

      if (whole.start <= range.start && range.end <= whole.end)
        break;
    }

  return node;
}
