#include "solve/by_hand.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

static void note_basis(void *context, const step *s)
{
    size_t **basis = context;
    const dictionary *d = s->view.dictionary;
    *basis = reallocate(*basis, d->rows, sizeof **basis);
    memcpy(*basis, d->basic, d->rows * sizeof **basis);
}

/* A run of no pivots makes every check on the problem and finds the first basis. */
bool by_hand_init(by_hand *h, const problem *p, const simplex_settings *settings,
                  diagnostics *notes)
{
    size_t *basis = NULL;
    const simplex_settings trial = {.form = settings->form,
                                    .basis = settings->basis,
                                    .basis_count = settings->basis_count,
                                    .budget = {.limits_pivots = true},
                                    .observer = {note_basis, (void *)&basis}};
    solution s;
    solution_init(&s);
    const bool good = solve_once(&s, p, &trial, notes) != SOLVE_REFUSED;
    solution_clear(&s);
    if (good) {
        diagnostics_clear(notes);
        *h = (by_hand){.settings = settings};
        standard_form_init(&h->form, p, &settings->form);
        dictionary_init(&h->dictionary, &h->form);
        dictionary_set_basis(&h->dictionary, basis, h->dictionary.rows);
    }
    free(basis);
    return good;
}

void by_hand_clear(by_hand *h)
{
    dictionary_clear(&h->dictionary);
    standard_form_clear(&h->form);
    free(h->made);
}

/* The column of the first variable that raises the row's, or that changes it at all; or NONE. */
static size_t first_mover(const dictionary *d, size_t row, bool must_raise)
{
    size_t best = NONE;
    for (size_t j = 0; j < d->columns; j++) {
        const int sign = number_sign(dictionary_coefficient(d, row, j));
        const bool moves = dictionary_may_enter(d, j) && (must_raise ? sign > 0 : sign != 0);
        if (moves && (best == NONE || d->nonbasic[j] < d->nonbasic[best]))
            best = j;
    }
    return best;
}

/* That of a redundant equality is stuck at 0, and may stay. */
static size_t artificial_row(const dictionary *d)
{
    for (size_t i = 0; i < d->rows; i++)
        if (form_is_artificial(d->form, d->basic[i]) &&
            (first_mover(d, i, false) != NONE ||
             number_sign(dictionary_constant(d, i, PART_TRUE)) != 0))
            return i;
    return NONE;
}

size_t by_hand_artificial_row(const by_hand *h)
{
    return artificial_row(&h->dictionary);
}

static step standing(const by_hand *h, const dictionary *d, size_t pivots)
{
    step s = {.view = {d, READ_TRUE, READ_TRUE, NULL},
              .phase = PHASE_SETUP,
              .move = END_STOPPED,
              .row = NONE,
              .column = NONE,
              .rule = h->settings->rule,
              .pivots = pivots};
    if (artificial_row(d) != NONE)
        return s;
    if (view_is_feasible(&s.view, SIDE_PRIMAL))
        s.phase = PHASE_PRIMAL;
    else if (view_is_feasible(&s.view, SIDE_DUAL))
        s.phase = PHASE_DUAL;
    return s;
}

static step judged(step s, size_t row, size_t column)
{
    const dictionary *d = s.view.dictionary;
    s.row = row;
    s.column = column;
    s.forced = true;
    s.judged = judge_pivot(&s.view, row, column);
    if (s.phase == PHASE_SETUP)
        s.judged.verdict = STEP_NEEDS_FEASIBILITY;
    if (form_is_artificial(d->form, d->basic[row]))
        s.move = MOVE_EXPEL;
    else if (s.judged.verdict != STEP_LEGAL)
        s.move = MOVE_ILLEGAL;
    else
        s.move = s.judged.as == SIDE_PRIMAL ? MOVE_PRIMAL : MOVE_DUAL;
    return s;
}

step by_hand_judge(const by_hand *h, size_t row, size_t column)
{
    return judged(standing(h, &h->dictionary, h->count), row, column);
}

void by_hand_pivot(by_hand *h, size_t row, size_t column)
{
    dictionary *d = &h->dictionary;
    h->made = grow(h->made, h->count, &h->capacity, sizeof *h->made);
    h->made[h->count++] = (hand_pivot){row, column, d->nonbasic[column], d->basic[row]};
    dictionary_pivot(d, row, column);
}

/* A pivot is its own inverse. */
void by_hand_undo(by_hand *h)
{
    const hand_pivot *last = &h->made[--h->count];
    dictionary_pivot(&h->dictionary, last->row, last->column);
}

static bool row_cannot_be_met(const dictionary *d, size_t row)
{
    const int sign = number_sign(dictionary_constant(d, row, PART_TRUE));
    const bool artificial = form_is_artificial(d->form, d->basic[row]);
    return (artificial ? sign != 0 : sign < 0) && first_mover(d, row, !artificial) == NONE;
}

step by_hand_state(const by_hand *h)
{
    const dictionary *d = &h->dictionary;
    step s = standing(h, d, h->count);
    for (size_t i = 0; i < d->rows && s.move == END_STOPPED; i++)
        if (row_cannot_be_met(d, i)) {
            s.move = END_INFEASIBLE;
            s.row = i;
        }
    if (s.phase != PHASE_PRIMAL)
        return s;
    if (!view_has_gain(&s.view, SIDE_PRIMAL))
        s.move = END_OPTIMAL;
    for (size_t j = 0; j < d->columns && s.move == END_STOPPED; j++)
        if (view_gains(&s.view, SIDE_PRIMAL, j) &&
            choose_blocker(&s.view, SIDE_PRIMAL, j, NULL) == NONE) {
            s.move = END_UNBOUNDED;
            s.column = j;
        }
    return s;
}

size_t by_hand_repeats(const by_hand *h)
{
    bool *differs = allocate(h->form.variable_names.count, sizeof *differs);
    size_t differences = 0, ago = 0;
    while (ago < h->count && (ago == 0 || differences > 0)) {
        const hand_pivot *p = &h->made[h->count - ++ago];
        const size_t moved[] = {p->entering, p->leaving};
        for (size_t k = 0; k < COUNT_OF(moved); k++) {
            differs[moved[k]] = !differs[moved[k]];
            differences = differs[moved[k]] ? differences + 1 : differences - 1;
        }
    }
    free(differs);
    return differences == 0 ? ago : 0;
}

/* The lexicographic rule perturbs the dictionary at which the current phase began. */
static void perturb(perturbation *ties, const by_hand *h, const step *now, side on)
{
    dictionary d;
    dictionary_init_copy(&d, &h->dictionary);
    perturbation_set(ties, &now->view, on);
    for (size_t k = h->count; k-- > 0;) {
        dictionary_pivot(&d, h->made[k].row, h->made[k].column);
        const step before = judged(standing(h, &d, k), h->made[k].row, h->made[k].column);
        if (before.move != now->move)
            break;
        perturbation_set(ties, &before.view, on);
    }
    dictionary_clear(&d);
}

static void choose_by_rule(step *s, const by_hand *h)
{
    const bool primal = s->phase == PHASE_PRIMAL, perturbs = s->rule == RULE_LEXICOGRAPHIC;
    const side on = primal ? SIDE_PRIMAL : SIDE_DUAL;
    perturbation ties = {0};
    s->move = primal ? MOVE_PRIMAL : MOVE_DUAL;
    if (perturbs)
        perturb(&ties, h, s, on);
    const size_t candidate = choose_candidate(&s->view, on, s->rule);
    const size_t blocker = choose_blocker(&s->view, on, candidate, perturbs ? &ties : NULL);
    s->row = primal ? blocker : candidate;
    s->column = primal ? candidate : blocker;
    perturbation_clear(&ties);
}

/* Towards feasibility is dual simplex on the objective 0 under Bland's rule, which ends. */
step by_hand_hint(const by_hand *h)
{
    step s = standing(h, &h->dictionary, h->count);
    if (s.phase != PHASE_SETUP) {
        choose_by_rule(&s, h);
        return s;
    }
    s.row = artificial_row(&h->dictionary);
    s.move = s.row == NONE ? MOVE_ILLEGAL : MOVE_EXPEL;
    if (s.move == MOVE_ILLEGAL)
        s.row = choose_candidate(&s.view, SIDE_DUAL, RULE_BLAND);
    s.column = first_mover(&h->dictionary, s.row, s.move == MOVE_ILLEGAL);
    return s;
}

void by_hand_replay(const by_hand *h, observer watcher)
{
    dictionary d;
    dictionary_init_copy(&d, &h->dictionary);
    for (size_t k = h->count; k-- > 0;)
        dictionary_pivot(&d, h->made[k].row, h->made[k].column);
    for (size_t k = 0; k < h->count; k++) {
        const step s = judged(standing(h, &d, k), h->made[k].row, h->made[k].column);
        watcher.see(watcher.context, &s);
        dictionary_pivot(&d, s.row, s.column);
    }
    dictionary_clear(&d);
}

static solve_status solve_from_here(solution *s, const by_hand *h, simplex_settings settings,
                                    diagnostics *notes)
{
    const dictionary *d = &h->dictionary;
    const char **basis = (const char **)allocate(d->rows, sizeof *basis);
    for (size_t i = 0; i < d->rows; i++)
        basis[i] = form_name(&h->form, d->basic[i]);
    settings.basis = basis;
    settings.basis_count = d->rows;
    settings.column_order = d->nonbasic;
    settings.forced_count = 0;
    const solve_status status = solve(s, h->form.original, &settings, notes);
    free((void *)basis);
    return status;
}

solve_status by_hand_finish(solution *s, const by_hand *h, observer watcher, diagnostics *notes)
{
    simplex_settings settings = *h->settings;
    settings.observer = watcher;
    const solve_status status = solve_from_here(s, h, settings, notes);
    s->statistics.pivots += h->count;
    if (s->statistics.cycle_length)
        s->statistics.cycle_end += h->count;
    return status;
}

solve_status by_hand_confirm(solution *s, const by_hand *h, diagnostics *notes)
{
    static const lp_status claims[] = {[END_OPTIMAL] = STATUS_OPTIMAL,
                                       [END_UNBOUNDED] = STATUS_UNBOUNDED,
                                       [END_INFEASIBLE] = STATUS_INFEASIBLE,
                                       [END_STOPPED] = STATUS_OPTIMAL};
    const simplex_settings plain = {.form = h->settings->form, .budget = h->settings->budget};
    const move ending = by_hand_state(h).move;
    const solve_status status = solve_from_here(s, h, plain, notes);
    if (status != SOLVE_PROVED || (ending != END_STOPPED && s->proof.status == claims[ending]))
        return status;
    diagnose(notes, SEVERITY_ERROR,
             "this dictionary disagrees with the verified result; this is a fault in ratlp");
    return SOLVE_UNVERIFIED;
}
