#include "report/pieces.h"

#include "report/basis_words.h"
#include "report/solution_json.h"

static void add_certificate(json *j, const char *key, const problem *p, const piece *s,
                            const certificate *c)
{
    json_open(j, key, '{');
    if (s->basis)
        json_number(j, "objective", c->objective);
    json_proof_vectors(j, p, c);
    json_close(j, '}');
}

static void add_piece(json *j, const problem *p, const piece *s)
{
    json_open(j, NULL, '{');
    json_string(j, "status", status_name(s->base.status));
    json_interval(j, "range", &s->ends[END_LOW], &s->ends[END_HIGH]);
    json_open_inline(j, "closed", '[');
    for (size_t end = 0; end < END_COUNT; end++)
        json_bool(j, NULL, s->ends[end].finite && !s->open[end]);
    json_close(j, ']');
    if (s->basis)
        json_basis(j, p, s->basis);
    add_certificate(j, "constant", p, s, &s->base);
    add_certificate(j, "slope", p, s, &s->rate);
    json_close(j, '}');
}

void json_parametric(json *j, const problem *p, const parametric *f)
{
    const run_statistics *run = &f->statistics;
    const bool rhs = f->along.moves == MOVES_RHS;
    json_string(j, "status", run->stopped ? "stopped" : "complete");
    json_bool(j, "verified", !run->stopped);
    json_count(j, "pivots", run->pivots);
    if (run->stopped) {
        json_string(j, "reason", stop_reason_name(run->stopped));
        return;
    }
    json_open(j, rhs ? "rhs" : "cost", '{');
    for (size_t k = 0; k < f->along.rates.length; k++)
        json_number(j, rhs ? p->rows[k].name : p->variables[k].name, f->along.rates.at[k]);
    json_close(j, '}');
    json_open_inline(j, "breakpoints", '[');
    for (size_t k = 1; k < f->count; k++)
        if (k == 1 || !piece_is_point(&f->pieces[k - 1]))
            json_number(j, NULL, f->pieces[k].ends[END_LOW].value);
    json_close(j, ']');
    json_open(j, "pieces", '[');
    for (size_t k = 0; k < f->count; k++)
        add_piece(j, p, &f->pieces[k]);
    json_close(j, ']');
}
