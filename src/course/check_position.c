/* A step as a dictionary to judge by, with the true numbers or the writer's own. */
#include "course/sheet.h"

static void write_parts(mpq_t first, mpq_t second, reading how, const polynomial *entry, int sign)
{
    number_set_signed(how == READ_SECOND ? second : first, sign, entry->by_power[0]);
    if (how == READ_BIG_M || how == READ_BELOW_MU)
        number_set_signed(second, sign, entry->by_power[1]);
}

static void take_own_line(dictionary *d, const sheet *s, const line *l, polynomial *entry)
{
    for (size_t j = 0; j < d->columns; j++) {
        own_entry(entry, s, l, d->nonbasic[j]);
        if (l->basic == NONE)
            write_parts(dictionary_cost(d, j, PART_TRUE), dictionary_cost(d, j, PART_SECOND),
                        l->costs, entry, -1);
        else
            mpq_neg(dictionary_coefficient(d, l->place, j), entry->by_power[0]);
    }
    own_entry(entry, s, l, SLOT_RHS);
    if (l->basic != NONE)
        write_parts(dictionary_constant(d, l->place, PART_TRUE),
                    dictionary_constant(d, l->place, PART_SECOND), s->constants, entry, 1);
    else if (s->constants == READ_TRUE)
        write_parts(dictionary_value(d, PART_TRUE, PART_TRUE),
                    dictionary_value(d, PART_SECOND, PART_TRUE), l->costs, entry, 1);
}

void position_init(position_at *p, const sheet *s, bool own_numbers)
{
    polynomial entry;
    polynomial_init(&entry);
    dictionary_init_copy(&p->dictionary, &s->truth);
    for (size_t i = 0; own_numbers && i < s->line_count; i++)
        if (i >= s->constraint_count || s->lines[i].place != NONE)
            take_own_line(&p->dictionary, s, &s->lines[i], &entry);
    polynomial_clear(&entry);
    mpq_init(p->mu);
    p->view = (view){&p->dictionary, s->lines[s->constraint_count].costs, s->constants, p->mu};
    if (p->view.costs == READ_BELOW_MU)
        view_threshold(p->mu, &p->view);
}

void position_clear(position_at *p)
{
    dictionary_clear(&p->dictionary);
    mpq_clear(p->mu);
}
