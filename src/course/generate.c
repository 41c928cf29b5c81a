#include "course/generate.h"

#include <inttypes.h>
#include <stdlib.h>

#include "course/sketch.h"
#include "model/memory.h"

/* The effort for one exercise is counted in dictionary cells. A walk that has found nothing better
 * in so many moves for each number starts afresh. */
enum { EFFORT = 20000000, OVERHEAD_CELLS = 16, PATIENCE = 12 };

typedef struct {
    generator *owner;
    dice luck;
    const budget *limits;
    size_t spent;
    size_t blamed[CONDITION_COUNT]; /* how often each was unmet where a walk ended */
    solve_status status;
} hunt;

void generator_init(generator *g, const specification *spec, uint64_t seed)
{
    *g = (generator){.spec = spec, .seed = seed};
}

void generator_clear(generator *g)
{
    names_clear(&g->fingerprints);
}

static bool goes_on(const hunt *h)
{
    return h->status == SOLVE_STOPPED && h->spent < EFFORT && !budget_spent(h->limits, 0);
}

/* Only a sketch that passes the quick run is compared with the others and solved in full. */
static shortfall assess(hunt *h, const sketch *d, size_t enough)
{
    const specification *spec = h->owner->spec;
    shortfall s = {{0}};
    s.by_condition[CONDITION_LOOKS] = 2 * sketch_blemishes(d);
    const size_t longest =
        spec->most_pivots < d->height + d->width ? spec->most_pivots : d->height + d->width;
    h->spent += (d->height * d->width + OVERHEAD_CELLS) * (longest + 1);
    if (shortfall_total(&s) <= enough)
        measure_run(&s, spec, &d->form, enough);
    if (shortfall_total(&s) > 0)
        return s;
    char *print = string_format("%" PRIx64, problem_fingerprint(&d->problem));
    s.by_condition[CONDITION_DISTINCT] = names_find(&h->owner->fingerprints, print) != NONE;
    if (shortfall_total(&s) == 0) {
        const solve_status status = measure_solved(&s, spec, &d->problem);
        if (status == SOLVE_UNVERIFIED || (status == SOLVE_PROVED && shortfall_total(&s) == 0))
            h->status = status;
    }
    if (h->status == SOLVE_PROVED)
        names_add(&h->owner->fingerprints, print);
    free(print);
    return s;
}

/* Changes one number at a time. A change for the worse is kept now and then, the more rarely the
 * worse it is. */
static void walk(hunt *h, sketch *d)
{
    shortfall now = assess(h, d, NONE), best = now;
    size_t index, idle = 0;
    long value;
    while (goes_on(h) && idle++ < PATIENCE * d->height * d->width &&
           sketch_propose(d, &h->luck, &index, &value)) {
        size_t enough = shortfall_total(&now);
        while (dice_roll(&h->luck, 3) == 0)
            enough++;
        const long before = d->knobs[index].value;
        sketch_set(d, index, value);
        const shortfall next = assess(h, d, enough);
        if (shortfall_total(&next) > enough) {
            sketch_set(d, index, before);
            continue;
        }
        now = next;
        if (shortfall_total(&now) < shortfall_total(&best)) {
            best = now;
            idle = 0;
        }
    }
    for (size_t k = 0; k < CONDITION_COUNT; k++)
        h->blamed[k] += best.by_condition[k] > 0;
}

solve_status generator_next(problem *p, generator *g, const budget *limits)
{
    hunt h = {.owner = g,
              .luck = {dice_mix(dice_mix(g->seed) + ++g->made)},
              .limits = limits,
              .status = SOLVE_STOPPED};
    while (goes_on(&h)) {
        sketch d;
        sketch_init(&d, g->spec, &h.luck);
        walk(&h, &d);
        if (h.status == SOLVE_PROVED)
            problem_init_copy(p, &d.problem);
        sketch_clear(&d);
    }
    for (condition k = 0; k < CONDITION_COUNT; k++)
        if (k == 0 || h.blamed[k] > h.blamed[g->hardest])
            g->hardest = k;
    return h.status;
}
