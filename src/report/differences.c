#include "report/differences.h"

#include "model/change.h"
#include "model/memory.h"
#include "report/statement.h"

static bool same_bound(const bound *a, const bound *b)
{
    return a->finite ? bounds_meet(a, b) : !b->finite;
}

static bool same_row(const constraint *a, const constraint *b)
{
    bool same = same_bound(&a->lower, &b->lower) && same_bound(&a->upper, &b->upper) &&
                a->term_count == b->term_count;
    for (size_t k = 0; same && k < a->term_count; k++) {
        const term *twin = row_find_term(b, a->terms[k].variable);
        same = twin && mpq_equal(twin->coefficient, a->terms[k].coefficient);
    }
    return same;
}

static void add_comparison(phrase *text, const problem *p, const constraint *row)
{
    const row_kind kind = row_kind_of(row);
    if (kind == ROW_RANGED)
        phrase_add(text, "$%q ≤ $", row->lower.value);
    phrase_add_row(text, p, row);
    phrase_add(text, "$ %m %q$", row_relation(row),
               (kind == ROW_AT_LEAST ? &row->lower : &row->upper)->value);
}

/* `old` is NULL if it is new. */
static void compare_variable(document *doc, const variable *old, const variable *x)
{
    if (!old) {
        phrase *text =
            document_add(doc, BLOCK_ITEM, "New variable %v, with cost %q and ", x->name, x->cost);
        phrase_add_bounds(text, x);
        phrase_add(text, ".");
        return;
    }
    if (!mpq_equal(old->cost, x->cost))
        document_add(doc, BLOCK_ITEM, "The cost of %v goes from %q to %q.", x->name, old->cost,
                     x->cost);
    if (same_bound(&old->lower, &x->lower) && same_bound(&old->upper, &x->upper))
        return;
    phrase *text = document_add(doc, BLOCK_ITEM, "The bounds go from ");
    phrase_add_bounds(text, old);
    phrase_add(text, " to ");
    phrase_add_bounds(text, x);
    phrase_add(text, ".");
}

static void compare_row(document *doc, const problem *before, const problem *after,
                        const constraint *row)
{
    const size_t old = problem_find_row(before, row->name);
    if (old != NONE && same_row(&before->rows[old], row))
        return;
    phrase *text = document_add(doc, BLOCK_ITEM, old == NONE ? "New row %v: " : "Row %v goes from ",
                                row->name);
    if (old != NONE) {
        add_comparison(text, before, &before->rows[old]);
        phrase_add(text, " to ");
    }
    add_comparison(text, after, row);
    phrase_add(text, ".");
}

void report_differences(document *doc, const problem *before, const problem *after)
{
    const size_t first = doc->count;
    for (size_t j = 0; j < after->variable_count; j++)
        compare_variable(doc, j < before->variable_count ? &before->variables[j] : NULL,
                         &after->variables[j]);
    for (size_t i = 0; i < before->row_count; i++)
        if (problem_find_row(after, before->rows[i].name) == NONE)
            document_add(doc, BLOCK_ITEM, "Row %v is dropped.", before->rows[i].name);
    for (size_t i = 0; i < after->row_count; i++)
        compare_row(doc, before, after, &after->rows[i]);
    if (doc->count == first)
        document_add(doc, BLOCK_PARAGRAPH, "The problem is the same as before.");
}
