#include "course/judge_conditions.h"
#include "course/judge_slackness.h"
#include "model/memory.h"
#include "report/statement.h"
#include "report/verdict_parts.h"

static void add_quantity(phrase *out, const problem *c, size_t k)
{
    if (k < c->variable_count)
        phrase_add(out, "%v", c->variables[k].name);
    else
        phrase_add_row(out, c, &c->rows[k - c->variable_count]);
}

/* "4y1 + 3y2 = 5", "y1 ≥ 0" or "1 ≤ x ≤ 4". It has at least one side. */
static void add_condition(phrase *out, const problem *c, size_t k)
{
    const bound *lower = quantity_side(c, k, -1), *upper = quantity_side(c, k, 1);
    const bool fixed = bounds_meet(lower, upper);
    if (lower->finite && upper->finite && !fixed)
        phrase_add(out, "$%q ≤ $", lower->value);
    add_quantity(out, c, k);
    phrase_add(out,
               fixed           ? "$ = %q$"
               : upper->finite ? "$ ≤ %q$"
                               : "$ ≥ %q$",
               (upper->finite ? upper : lower)->value);
}

static bool is_equation(const problem *c, size_t k)
{
    return bounds_meet(quantity_side(c, k, -1), quantity_side(c, k, 1));
}

/* What in the given half makes quantity k an equation. */
static void add_cause(phrase *out, const problem *p, const derivation *d, size_t k)
{
    const size_t unknowns = d->conditions.variable_count;
    const size_t index = k < unknowns ? k : k - unknowns;
    const bool is_row = (k < unknowns) == d->from_point;
    const char *name = is_row ? p->rows[index].name : p->variables[index].name;
    mpq_srcptr given = d->given.at[k];
    if (d->from_point)
        phrase_add(out,
                   is_row ? "Row %v is not tight (its activity is %q), so "
                          : "$%v = %q$ is not at a bound, so ",
                   name, given);
    else if (number_sign(given) == 0)
        phrase_add(out, is_row ? "Row %v is an equality: " : "%v is fixed: ", name);
    else
        phrase_add(out, is_row ? "Row %v has the price %q, so " : "%v has the reduced cost %q, so ",
                   name, given);
}

/* The other conditions, each with its value if the unknowns have one. */
static void add_inequalities(document *doc, const derivation *d)
{
    const problem *c = &d->conditions;
    for (size_t k = 0; k < c->variable_count + c->row_count; k++) {
        if (is_equation(c, k) ||
            (!quantity_side(c, k, -1)->finite && !quantity_side(c, k, 1)->finite))
            continue;
        if (d->broken != NONE && k != d->broken)
            continue;
        const block_kind kind = d->succeeds     ? BLOCK_CHECKED
                                : d->derived.at ? BLOCK_CROSSED
                                                : BLOCK_ITEM;
        phrase *item = document_add(doc, kind, "");
        add_condition(item, c, k);
        if (d->derived.at)
            phrase_add(item, ": it is %q.", d->derived.at[k]);
    }
}

static void add_conclusion(document *doc, const reference *r, const derivation *d)
{
    const char *given = d->from_point ? "the point is" : "the prices are";
    if (d->equations == EQUATIONS_CONFLICT) {
        document_add(doc, BLOCK_PARAGRAPH, "These equations have no solution, so %s not optimal.",
                     given);
        return;
    }
    phrase *text =
        document_add(doc, BLOCK_PARAGRAPH,
                     d->equations == EQUATIONS_DETERMINE
                         ? "The only solution is "
                         : "That leaves more than one solution (the case is degenerate), and ");
    if (d->equations == EQUATIONS_LEAVE_ROOM)
        phrase_add(text, d->succeeds ? "one of them is " : "none of them meets all of these:");
    if (d->derived.at) {
        phrase_add_point(text, &d->conditions, &d->derived);
        phrase_add(text, d->succeeds ? ". It is feasible." : ". It is not feasible:");
    }
    add_inequalities(doc, d);
    if (d->succeeds)
        document_add(doc, BLOCK_PARAGRAPH, "So %s optimal, and both objectives are %q.", given,
                     r->solved.proof.objective);
    else
        document_add(doc, BLOCK_PARAGRAPH, "So %s not optimal.", given);
}

void report_slackness(document *doc, const reference *r, const verdict *v)
{
    const problem *p = r->problem;
    derivation d;
    if (p->row_count == 0 || p->row_count + p->variable_count > MOST_SPELLED_OUT ||
        !derivation_init(&d, r, v))
        return;
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "By complementary slackness, ");
    if (d.from_point) {
        phrase_add(text, "the point is optimal just if feasible prices go with it. Take ");
        for (size_t i = 0; i < p->row_count; i++) {
            phrase_add_separator(text, i, p->row_count);
            phrase_add(text, "%v for %v", d.conditions.variables[i].name, p->rows[i].name);
        }
        phrase_add(text, ".");
    } else {
        phrase_add(text, "the prices are optimal just if a feasible point goes with them.");
    }
    for (size_t k = 0; k < d.given.length; k++) {
        if (!is_equation(&d.conditions, k))
            continue;
        phrase *item = document_add(doc, BLOCK_ITEM, "");
        add_cause(item, p, &d, k);
        add_condition(item, &d.conditions, k);
        phrase_add(item, ".");
    }
    add_conclusion(doc, r, &d);
    derivation_clear(&d);
}
