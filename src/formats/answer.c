#include "formats/answer.h"

#include <stdlib.h>

#include "model/memory.h"

void answer_clear(answer *a)
{
    for (size_t k = 0; k < a->count; k++)
        mpq_clear(a->claims[k].value);
    free(a->claims);
    *a = (answer){0};
}

claim *answer_add(answer *a, claim_kind kind, size_t row, size_t column)
{
    a->claims = grow(a->claims, a->count, &a->capacity, sizeof *a->claims);
    claim *c = &a->claims[a->count++];
    *c = (claim){.kind = kind, .row = row, .variable = column, .form = WRITTEN_FRACTION};
    mpq_init(c->value);
    return c;
}

const claim *answer_find(const answer *a, claim_kind kind)
{
    for (size_t k = 0; k < a->count; k++)
        if (a->claims[k].kind == kind)
            return &a->claims[k];
    return NULL;
}

bool claim_is_by_row(claim_kind kind)
{
    return kind == CLAIM_SLACK || kind == CLAIM_ACTIVITY || kind == CLAIM_DUAL ||
           kind == CLAIM_FARKAS || kind == CLAIM_WEIGHTED_SIDE;
}

size_t claim_entry_count(const problem *p, claim_kind kind)
{
    return claim_is_by_row(kind) ? p->row_count : p->variable_count;
}

size_t claim_entry(const claim *c)
{
    return claim_is_by_row(c->kind) ? c->row : c->variable;
}

/* Of several claims on one entry, the last fraction counts, or else the first that is no gloss. */
void answer_vector(vector *v, const answer *a, const problem *p, claim_kind kind)
{
    if (!answer_find(a, kind))
        return;
    vector_init(v, claim_entry_count(p, kind));
    for (size_t k = a->count; k-- > 0;)
        if (a->claims[k].kind == kind && a->claims[k].form != WRITTEN_GLOSS)
            mpq_set(v->at[claim_entry(&a->claims[k])], a->claims[k].value);
    for (size_t k = 0; k < a->count; k++)
        if (a->claims[k].kind == kind && a->claims[k].form == WRITTEN_FRACTION)
            mpq_set(v->at[claim_entry(&a->claims[k])], a->claims[k].value);
}
