#include "report/coach.h"

#include "model/memory.h"
#include "report/narrator.h"
#include "report/reasons.h"
#include "report/result.h"

static const char *named(const by_hand *h, const step *s, side on, size_t candidate)
{
    return form_name(&h->form, candidate_variable(&s->view, on, candidate));
}

void coach_introduce(document *doc, const by_hand *h, const style *how)
{
    presenter p;
    presenter_init(&p, &h->form, how);
    narrate_problem(doc, &p, &h->form);
    presenter_clear(&p);
}

/* A step of the current dictionary, ready to be laid out or explained. */
typedef struct {
    presenter presenter;
    snapshot shot;
} scene;

static void scene_init(scene *c, const by_hand *h, const style *how, const step *s)
{
    presenter_init(&c->presenter, &h->form, how);
    for (size_t k = 0; k < h->count; k++)
        c->presenter.entered[h->made[k].entering] = k + 1;
    presenter_take(&c->shot, &c->presenter, s);
}

static void scene_clear(scene *c)
{
    snapshot_clear(&c->shot);
    presenter_clear(&c->presenter);
}

static void explain(document *doc, const by_hand *h, const style *how, const step *s)
{
    scene c;
    scene_init(&c, h, how, s);
    explain_step(doc, s, &c.shot);
    scene_clear(&c);
}

void coach_dictionary(document *doc, const by_hand *h, const style *how)
{
    const step s = by_hand_state(h);
    scene c;
    scene_init(&c, h, how, &s);
    document_add(doc, BLOCK_SUBHEADING, "%s %z", how->title, h->count + 1);
    present(doc, &c.presenter, &c.shot);
    scene_clear(&c);
    for (size_t i = 0; i < h->dictionary.rows; i++)
        if (!step_shows_row(&s, i))
            document_add(doc, BLOCK_PARAGRAPH,
                         "The equality of %v follows from the others, so its row is dropped.",
                         named(h, &s, SIDE_DUAL, i));
}

void coach_standing(document *doc, const by_hand *h)
{
    static const char *const words[PHASE_COUNT] = {
        [PHASE_SETUP] = "Neither feasible nor dual feasible: no simplex step applies yet.",
        [PHASE_PRIMAL] = "Feasible, not dual feasible: primal steps apply.",
        [PHASE_DUAL] = "Dual feasible, not feasible: dual steps apply."};
    const step s = by_hand_state(h);
    const size_t row = by_hand_artificial_row(h), ago = by_hand_repeats(h);
    phrase *text = document_add(doc, BLOCK_PARAGRAPH, "");
    if (row == NONE)
        phrase_add(text, words[s.phase]);
    else
        phrase_add(text,
                   "%v is the artificial variable of an equality and must be $0$: pivot it out "
                   "before any simplex step.",
                   named(h, &s, SIDE_DUAL, row));
    if (ago)
        phrase_add(text, " This is the basis of %z pivots ago.", ago);
}

void coach_verdict(document *doc, const by_hand *h, const style *how, const solution *proved)
{
    const step s = by_hand_state(h);
    explain(doc, h, how, &s);
    phrase *text =
        document_add(doc, BLOCK_CHECKED, "Verified: %s", status_name(proved->proof.status));
    if (proved->proof.status == STATUS_OPTIMAL)
        phrase_add(text, ", with objective value $%q$", proved->proof.objective);
    phrase_add(text, ". `finish` shows the proof.");
}

void coach_pivot(document *doc, const by_hand *h, const style *how, const step *pivot)
{
    const char *entering = named(h, pivot, SIDE_PRIMAL, pivot->column);
    const char *leaving = named(h, pivot, SIDE_DUAL, pivot->row);
    explain(doc, h, how, pivot);
    phrase *text = &doc->blocks[doc->count - 1]->text;
    if (pivot->move == MOVE_PRIMAL)
        phrase_add(text, " %v has an improving cost, and %v has the least ratio.", entering,
                   leaving);
    else if (pivot->move == MOVE_DUAL)
        phrase_add(text, " %v is negative, and %v has the least ratio.", leaving, entering);
}

void coach_hint(document *doc, const by_hand *h, const style *how)
{
    const step s = by_hand_hint(h);
    const char *entering = named(h, &s, SIDE_PRIMAL, s.column);
    const char *leaving = named(h, &s, SIDE_DUAL, s.row);
    if (s.move == MOVE_ILLEGAL)
        document_add(doc, BLOCK_PARAGRAPH,
                     "No simplex step applies, so look for a feasible basis first: %v is the first "
                     "variable that is negative, and %v the first that raises it.",
                     leaving, entering);
    else
        explain(doc, h, how, &s);
    document_add(doc, BLOCK_PARAGRAPH, "Try: pivot %v %v", entering, leaving);
}

static void add_least_ratios(phrase *text, const by_hand *h, const step *s, side on,
                             size_t candidate)
{
    const view *v = &s->view;
    amount least, ratio;
    amount_init(&least);
    amount_init(&ratio);
    view_ratio(&least, v, on, candidate, choose_blocker(v, on, candidate, NULL));
    const char *lead = ". The least ratio belongs to";
    for (size_t k = 0; k < candidate_count(v, side_opposite(on)); k++) {
        if (!view_blocks(v, on, candidate, k))
            continue;
        view_ratio(&ratio, v, on, candidate, k);
        if (amount_compare(&ratio, &least) != 0)
            continue;
        phrase_add(text, "%s %v", lead, named(h, s, side_opposite(on), k));
        lead = " and";
    }
    amount_clear(&least);
    amount_clear(&ratio);
}

void coach_ratios(document *doc, const by_hand *h, side on, size_t candidate)
{
    const step s = by_hand_state(h);
    const bool primal = on == SIDE_PRIMAL;
    const char *name = named(h, &s, on, candidate);
    phrase *text = document_add(
        doc, BLOCK_PARAGRAPH,
        primal ? "Ratio test for %v entering. " : "Dual ratio test for %v leaving. ", name);
    if (phrase_add_ratios(text, &s.view, on, candidate))
        add_least_ratios(text, h, &s, on, candidate);
    else
        phrase_add(text, primal ? "No basic variable falls as %v rises" : "No variable raises %v",
                   name);
    phrase_add(text, ".");
    if (by_hand_artificial_row(h) != NONE)
        phrase_add(text, " No simplex step applies until the artificial variables have left.");
    else if (!view_is_feasible(&s.view, on))
        phrase_add(text, primal ? " No primal step applies, as the basis is not feasible."
                                : " No dual step applies, as the basis is not dual feasible.");
    else if (!view_gains(&s.view, on, candidate))
        phrase_add(text,
                   primal ? " Raising %v does not improve the objective, so it is not to enter."
                          : " %v is not negative, so it has no reason to leave.",
                   name);
}

/* Passes the user's steps and then the method's to one narrator, as one run. */
typedef struct {
    narrator narrator;
    observer onward;
    phase current;
    size_t made; /* pivots by hand */
} relay;

static void relay_init(relay *r, document *doc, const by_hand *h, const style *how)
{
    *r = (relay){.current = PHASE_COUNT, .made = h->count};
    r->onward = narrator_init(&r->narrator, doc, how);
}

static void relay_users_step(void *context, const step *s)
{
    relay *r = context;
    step shown = *s;
    /* The dictionary that dual simplex ends at is feasible, but opens no primal phase. */
    if (s->move == END_OPTIMAL && r->current == PHASE_DUAL)
        shown.phase = PHASE_DUAL;
    shown.opens_phase = shown.phase != r->current;
    r->current = shown.phase;
    r->onward.see(r->onward.context, &shown);
}

static void relay_methods_step(void *context, const step *s)
{
    relay *r = context;
    step shown = *s;
    shown.pivots += r->made;
    if (s->phase == PHASE_PRIMAL || s->phase == PHASE_DUAL) {
        relay_users_step(r, &shown);
        return;
    }
    r->current = s->phase;
    r->onward.see(r->onward.context, &shown);
}

void coach_work(document *doc, const by_hand *h, const style *how)
{
    relay r;
    relay_init(&r, doc, h, how);
    by_hand_replay(h, (observer){relay_users_step, &r});
    const step last = by_hand_state(h);
    relay_users_step(&r, &last);
    narrator_clear(&r.narrator);
}

solve_status coach_finish(document *doc, const by_hand *h, const style *how, diagnostics *notes)
{
    relay r;
    solution s;
    relay_init(&r, doc, h, how);
    solution_init(&s);
    by_hand_replay(h, (observer){relay_users_step, &r});
    const solve_status status = by_hand_finish(&s, h, (observer){relay_methods_step, &r}, notes);
    if (status == SOLVE_PROVED) {
        document_add(doc, BLOCK_HEADING, "Result");
        report_solution(doc, h->form.original, &s);
    }
    solution_clear(&s);
    narrator_clear(&r.narrator);
    return status;
}
