/* An exercise in the making: a problem whose numbers can be drawn and changed.
 *
 * The same seed must give the same exercises in every release, so the order and the number of the
 * draws made here and in generate.c may never change. */
#ifndef RATLP_COURSE_SKETCH_H
#define RATLP_COURSE_SKETCH_H

#include "course/specification.h"

/* SplitMix64. */
typedef struct {
    uint64_t state;
} dice;

uint64_t dice_mix(uint64_t value);

/* Uniform in 0 .. count - 1. */
size_t dice_roll(dice *d, size_t count);

/* One of the problem's numbers, as a multiple of a unit. */
typedef struct {
    long value, least, most;
    long usual_least, usual_most; /* where most draws fall */
    long original;                /* in the problem that this one is like */
    mpq_t unit;
} knob;

/* The knobs are a matrix with the costs as its last row and the right-hand sides as its last
 * column. */
typedef struct {
    const specification *spec;
    problem problem;
    standard_form form;
    knob *knobs;
    size_t height, width;
} sketch;

/* It must then stay where it is. */
void sketch_init(sketch *d, const specification *spec, dice *luck);
void sketch_clear(sketch *d);

/* Picks a knob that can move, and a new value for it. False if none can. */
bool sketch_propose(const sketch *d, dice *luck, size_t *index, long *value);
void sketch_set(sketch *d, size_t index, long value);

/* How far it is from looking like a textbook's, or like a variant rather than a copy. */
size_t sketch_blemishes(const sketch *d);

/* The same for problems that differ only by the order or the scale of their rows, variables and
 * objective. */
uint64_t problem_fingerprint(const problem *p);

#endif
