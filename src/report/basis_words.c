#include "report/basis_words.h"

#include <stdlib.h>

#include "model/memory.h"

void phrase_add_quantity(phrase *out, const problem *p, size_t k)
{
    char *name = quantity_name(p, k);
    phrase_add(out, "%v", name);
    free(name);
}

void phrase_add_basis(phrase *out, const problem *p, const standing *basis)
{
    for (size_t k = 0, count = 0; k < quantity_total(p); k++) {
        if (basis[k] != STANDS_BASIC)
            continue;
        if (count++)
            phrase_add(out, ", ");
        phrase_add_quantity(out, p, k);
    }
}

void phrase_add_bound(phrase *out, const bound *b, int sign)
{
    if (b->finite)
        phrase_add(out, "%q", b->value);
    else
        phrase_add(out, sign < 0 ? "$-∞$" : "$∞$");
}

void json_quantity(json *j, const char *key, const problem *p, size_t k)
{
    char *name = k == NONE ? NULL : quantity_name(p, k);
    json_string(j, key, name);
    free(name);
}

void json_basis(json *j, const problem *p, const standing *basis)
{
    json_open_inline(j, "basis", '[');
    for (size_t k = 0; k < quantity_total(p); k++)
        if (basis[k] == STANDS_BASIC)
            json_quantity(j, NULL, p, k);
    json_close(j, ']');
}

void json_interval(json *j, const char *key, const bound *low, const bound *high)
{
    json_open_inline(j, key, '[');
    json_bound(j, NULL, low, -1);
    json_bound(j, NULL, high, 1);
    json_close(j, ']');
}
