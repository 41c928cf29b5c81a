#include "simplex/legality.h"

#include "model/memory.h"
#include "simplex/rules.h"

static bool same_ratio(const view *v, side s, size_t candidate, size_t first, size_t second)
{
    amount a, b;
    amount_init(&a);
    amount_init(&b);
    view_ratio(&a, v, s, candidate, first);
    view_ratio(&b, v, s, candidate, second);
    const bool same = mpq_equal(a.major, b.major);
    amount_clear(&a);
    amount_clear(&b);
    return same;
}

judgement judge_on_side(const view *v, side s, size_t row, size_t column)
{
    const size_t candidate = s == SIDE_PRIMAL ? column : row;
    const size_t blocker = s == SIDE_PRIMAL ? row : column;
    if (!view_is_feasible(v, s))
        return (judgement){STEP_NEEDS_FEASIBILITY, s, NONE};
    if (!view_gains(v, s, candidate))
        return (judgement){STEP_WITHOUT_GAIN, s, NONE};
    if (!view_blocks(v, s, candidate, blocker))
        return (judgement){STEP_NOT_BLOCKED, s, NONE};
    const size_t least = choose_blocker(v, s, candidate, NULL);
    if (!same_ratio(v, s, candidate, blocker, least))
        return (judgement){STEP_NOT_LEAST_RATIO, s, least};
    return (judgement){STEP_LEGAL, s, NONE};
}

judgement judge_pivot(const view *v, size_t row, size_t column)
{
    const judgement primal = judge_on_side(v, SIDE_PRIMAL, row, column);
    const judgement dual = judge_on_side(v, SIDE_DUAL, row, column);
    if (primal.verdict == STEP_LEGAL)
        return primal;
    return dual.verdict == STEP_LEGAL || dual.verdict > primal.verdict ? dual : primal;
}

static const char *lost_feasibility(const view *v, side s)
{
    if (view_is_feasible(v, s))
        return "an artificial variable is still basic, and has to leave first";
    if (!view_is_feasible(v, side_opposite(s)))
        return "the basis is neither feasible, as a primal step needs, nor dual feasible, as a "
               "dual step needs";
    return s == SIDE_PRIMAL ? "the basis is not feasible, as a primal step needs"
                            : "the basis is not dual feasible, as a dual step needs";
}

char *judgement_reason(const view *v, judgement j, size_t row, size_t column)
{
    const dictionary *d = v->dictionary;
    const char *entering = form_name(d->form, d->nonbasic[column]);
    const char *leaving = form_name(d->form, d->basic[row]);
    const bool primal = j.as == SIDE_PRIMAL;
    switch (j.verdict) {
    case STEP_NEEDS_FEASIBILITY:
        return string_copy(lost_feasibility(v, j.as));
    case STEP_WITHOUT_GAIN:
        return primal ? string_format("raising %s does not improve the objective", entering)
                      : string_format("%s is not negative, so it has no reason to leave", leaving);
    case STEP_NOT_BLOCKED:
        return string_format("%s does not %s as %s rises, so it has no part in the ratio test",
                             leaving, primal ? "fall" : "rise", entering);
    case STEP_NOT_LEAST_RATIO:
        return string_format(
            "the least ratio belongs to %s, not %s, so %sfeasibility is lost",
            form_name(d->form, candidate_variable(v, side_opposite(j.as), j.least)),
            primal ? leaving : entering, primal ? "" : "dual ");
    case STEP_LEGAL:
        break;
    }
    return string_copy("");
}
