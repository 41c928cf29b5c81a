#include "report/reasons.h"

#include <stdlib.h>

#include "model/memory.h"

static const char *name_of(const view *v, side s, size_t candidate)
{
    return form_name(v->dictionary->form, candidate_variable(v, s, candidate));
}

static const char *entering(const step *s)
{
    return name_of(&s->view, SIDE_PRIMAL, s->column);
}

static const char *leaving(const step *s)
{
    return name_of(&s->view, SIDE_DUAL, s->row);
}

size_t phrase_add_ratios(phrase *p, const view *v, side s, size_t candidate)
{
    size_t count = 0;
    amount room, ratio;
    mpq_t rate;
    amount_init(&room);
    amount_init(&ratio);
    mpq_init(rate);
    for (size_t k = 0; k < candidate_count(v, side_opposite(s)); k++) {
        if (!view_blocks(v, s, candidate, k))
            continue;
        view_room(&room, v, s, k);
        view_ratio(&ratio, v, s, candidate, k);
        mpq_abs(rate, view_coefficient(v, s, candidate, k));
        phrase_add(p, "%s$%v: %p ÷ %p = %q$", count++ ? "; " : "", name_of(v, side_opposite(s), k),
                   room.major, rate, ratio.major);
    }
    amount_clear(&room);
    amount_clear(&ratio);
    mpq_clear(rate);
    return count;
}

static void add_ratio_test(document *doc, const step *s, const snapshot *shot, side on)
{
    phrase ratios = {0};
    if (phrase_add_ratios(&ratios, &s->view, on, on == SIDE_PRIMAL ? s->column : s->row)) {
        phrase *text = document_add(doc, BLOCK_PARAGRAPH,
                                    on == SIDE_PRIMAL ? "Ratio test" : "Dual ratio test");
        if (s->phase == PHASE_PARAMETRIC)
            phrase_add(text, " at $%v = %q$", shot->symbol, s->view.mu);
        phrase_add(text, ". %r.", &ratios);
    }
    phrase_clear(&ratios);
}

static bool ratio_is_tied(const step *s, side on)
{
    const bool primal = on == SIDE_PRIMAL;
    for (size_t k = 0; k < candidate_count(&s->view, side_opposite(on)); k++) {
        const size_t row = primal ? k : s->row, column = primal ? s->column : k;
        if ((row != s->row || column != s->column) &&
            view_blocks(&s->view, on, primal ? column : row, k) &&
            judge_on_side(&s->view, on, row, column).verdict == STEP_LEGAL)
            return true;
    }
    return false;
}

static const char *tie_break(const step *s, side on)
{
    if (on == SIDE_PRIMAL && s->view.dictionary->basic[s->row] == VARIABLE_X0)
        return "a tie goes to it, since that ends phase one";
    if (on == SIDE_DUAL && s->phase == PHASE_PARAMETRIC)
        return "a tie goes by the ratios just below the threshold, then to the first variable";
    return s->rule == RULE_LEXICOGRAPHIC ? "the lexicographic rule breaks the tie"
                                         : "a tie goes to the first variable";
}

/* Why the rule took this candidate, as in "x enters, as ...". */
static void add_choice(phrase *text, const step *s, const snapshot *shot, side on)
{
    static const char *const reasons[RULE_COUNT][2] = {
        [RULE_LARGEST] = {"it improves the objective fastest", "it is the most negative"},
        [RULE_BLAND] = {"it is the first that improves the objective (Bland's rule)",
                        "it is the first that is negative (Bland's rule)"},
        [RULE_GREATEST] = {"its pivot improves the objective most",
                           "it is negative and its pivot moves the objective most"},
        [RULE_STEEPEST] = {"its edge is the steepest",
                           "it is negative and its edge in the dual is the steepest"},
    };
    if (s->phase == PHASE_PARAMETRIC)
        phrase_add(text, "just below $%v = %q$ it %s", shot->symbol, s->view.mu,
                   on == SIDE_PRIMAL ? "improves the objective" : "is negative");
    else
        phrase_add(text, reasons[s->rule == RULE_LEXICOGRAPHIC ? RULE_LARGEST : s->rule][on]);
}

static bool is_degenerate(const step *s, side on)
{
    amount room;
    amount_init(&room);
    view_room(&room, &s->view, on, on == SIDE_PRIMAL ? s->row : s->column);
    const bool degenerate = number_sign(room.major) == 0;
    amount_clear(&room);
    return degenerate;
}

static void explain_simplex_pivot(document *doc, const step *s, const snapshot *shot, side on)
{
    const bool primal = on == SIDE_PRIMAL;
    add_ratio_test(doc, s, shot, on);
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "");
    if (s->forced) {
        phrase_add(text, "%v enters and %v leaves, as asked: a legal %s step.", entering(s),
                   leaving(s), primal ? "primal" : "dual");
    } else {
        phrase_add(text, primal ? "%v enters, as " : "%v leaves, as ",
                   primal ? entering(s) : leaving(s));
        add_choice(text, s, shot, on);
        phrase_add(text, primal ? ", and %v leaves" : ", and %v enters",
                   primal ? leaving(s) : entering(s));
        phrase_add(text, ", as it has the least ratio");
        if (ratio_is_tied(s, on))
            phrase_add(text, " (%s)", tie_break(s, on));
        phrase_add(text, ".");
    }
    if (is_degenerate(s, on))
        phrase_add(text, " The pivot is degenerate: the objective does not move.");
}

static void explain_illegal_pivot(document *doc, const step *s, const snapshot *shot)
{
    char *reason = judgement_reason(&s->view, s->judged, s->row, s->column);
    if (s->judged.verdict == STEP_NOT_LEAST_RATIO)
        add_ratio_test(doc, s, shot, s->judged.as);
    document_add(doc, BLOCK_PARAGRAPH,
                 "%v enters and %v leaves, as asked. This is not a legal simplex step: %s.",
                 entering(s), leaving(s), reason);
    free(reason);
}

static void explain_optimal(document *doc, const step *s, const snapshot *shot)
{
    static const char *const endings[PHASE_COUNT] = {
        [PHASE_PRIMAL] = "No variable improves the objective, so this is optimal.",
        [PHASE_DUAL] = "No basic variable is negative, so this is feasible, and optimal.",
        [PHASE_AUXILIARY] = "The auxiliary objective has reached $0$, so this basis is feasible.",
        [PHASE_ARTIFICIAL] = "Every artificial variable is $0$, so this basis is feasible.",
        [PHASE_BIG_M] = "No variable improves the objective and every artificial variable is $0$, "
                        "so this is optimal.",
        [PHASE_MODIFIED_OBJECTIVE] = "No basic variable is negative, so this basis is feasible.",
        [PHASE_MODIFIED_RHS] = "No variable improves the objective, so this basis is dual "
                               "feasible.",
        [PHASE_FEASIBILITY] = "No basic variable is negative, so the problem is feasible. With the "
                              "improving ray found before, it is unbounded.",
        [PHASE_PARAMETRIC] = "The interval holds $%v = 0$, which is the original problem.",
    };
    document_add(doc, BLOCK_PARAGRAPH, endings[s->phase], shot->symbol);
    const dictionary *d = s->view.dictionary;
    for (size_t i = 0; s->phase == PHASE_ARTIFICIAL && i < d->rows; i++)
        if (form_is_artificial(d->form, d->basic[i]))
            document_add(doc, BLOCK_PARAGRAPH,
                         "The row of %v holds artificial variables only: that equality follows "
                         "from the others, and its row is dropped.",
                         form_name(d->form, d->basic[i]));
}

static void explain_unbounded(document *doc, const step *s, const snapshot *shot)
{
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "");
    if (s->phase == PHASE_PARAMETRIC)
        phrase_add(text, "Just below $%v = %q$, raising ", shot->symbol, s->view.mu);
    else
        phrase_add(text, "Raising ");
    phrase_add(text, "%v improves the objective and lowers no basic variable", entering(s));
    phrase_add(text, s->phase == PHASE_PRIMAL ||
                             (s->phase == PHASE_BIG_M && artificials_are_zero(s->view.dictionary))
                         ? ", so the problem is unbounded."
                         : ". This ray improves the original problem too, so its dual is "
                           "infeasible, and it is either unbounded or infeasible.");
}

static void explain_infeasible(document *doc, const step *s, const snapshot *shot)
{
    if (s->row == NONE)
        document_add(doc, BLOCK_PARAGRAPH,
                     "This is optimal with an artificial variable still positive, so the problem "
                     "is infeasible.");
    else if (form_is_artificial(s->view.dictionary->form, s->view.dictionary->basic[s->row]))
        document_add(doc, BLOCK_PARAGRAPH,
                     "%v must be $0$ but no variable changes it, so the problem is infeasible.",
                     leaving(s));
    else if (s->phase == PHASE_PARAMETRIC)
        document_add(doc, BLOCK_PARAGRAPH,
                     "Just below $%v = %q$, %v is negative and no variable raises it. A smaller %v "
                     "only tightens the rows, so the problem is infeasible.",
                     shot->symbol, s->view.mu, leaving(s), shot->symbol);
    else
        document_add(doc, BLOCK_PARAGRAPH,
                     "%v is negative and no variable raises it, so the problem is infeasible.",
                     leaving(s));
}

void explain_step(document *doc, const step *s, const snapshot *shot)
{
    if (s->repeats)
        document_add(doc, BLOCK_PARAGRAPH,
                     "This is the basis of %z pivots ago: a cycle. From here on Bland's rule is "
                     "used, which cannot cycle.",
                     s->repeats);
    switch (s->move) {
    case MOVE_PRIMAL:
    case MOVE_DUAL:
        explain_simplex_pivot(doc, s, shot, s->move == MOVE_PRIMAL ? SIDE_PRIMAL : SIDE_DUAL);
        break;
    case MOVE_X0_ENTERS:
        document_add(doc, BLOCK_PARAGRAPH,
                     "%v enters and %v leaves, as it is the most negative: this one pivot makes "
                     "every row feasible.",
                     entering(s), leaving(s));
        break;
    case MOVE_EXPEL:
        document_add(doc, BLOCK_PARAGRAPH, "%v leaves, as it is artificial, and %v enters, as %s.",
                     leaving(s), entering(s),
                     s->forced ? "asked" : "it is the first variable in that row");
        break;
    case MOVE_ILLEGAL:
        explain_illegal_pivot(doc, s, shot);
        break;
    case END_OPTIMAL:
        explain_optimal(doc, s, shot);
        break;
    case END_UNBOUNDED:
        explain_unbounded(doc, s, shot);
        break;
    case END_INFEASIBLE:
        explain_infeasible(doc, s, shot);
        break;
    case END_STOPPED:
        document_add(doc, BLOCK_PARAGRAPH, "The run was stopped here.");
        break;
    }
}
