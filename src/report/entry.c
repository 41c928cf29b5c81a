#include "report/entry.h"

void entry_init(entry *e)
{
    e->twin = 0;
    for (size_t power = 0; power < ENTRY_POWERS; power++)
        mpq_init(e->by_power[power]);
}

void entry_clear(entry *e)
{
    for (size_t power = 0; power < ENTRY_POWERS; power++)
        mpq_clear(e->by_power[power]);
}

void entry_add(entry *e, int sign, const entry *other)
{
    for (size_t power = 0; power < ENTRY_POWERS; power++)
        (sign > 0 ? mpq_add : mpq_sub)(e->by_power[power], e->by_power[power],
                                       other->by_power[power]);
}

void entry_negate(entry *e)
{
    for (size_t power = 0; power < ENTRY_POWERS; power++)
        mpq_neg(e->by_power[power], e->by_power[power]);
}

int power_of_part(reading how, part which)
{
    if (how == READ_TRUE || how == READ_SECOND)
        return (how == READ_SECOND) == (which == PART_SECOND) ? 0 : -1;
    return which == PART_SECOND;
}

void entry_read(entry *e, reading how, const mpq_t first, const mpq_t second)
{
    for (size_t power = 0; power < ENTRY_POWERS; power++)
        mpq_set_ui(e->by_power[power], 0, 1);
    if (power_of_part(how, PART_TRUE) >= 0)
        mpq_set(e->by_power[0], first);
    if (power_of_part(how, PART_SECOND) >= 0)
        mpq_set(e->by_power[power_of_part(how, PART_SECOND)], second);
}

void phrase_add_entry(phrase *p, const entry *e, const char *symbol, int sign)
{
    phrase sum = {0};
    mpq_t coefficient;
    mpq_init(coefficient);
    for (size_t power = 0; power < ENTRY_POWERS; power++) {
        number_set_signed(coefficient, sign, e->by_power[power]);
        phrase_add_term(&sum, coefficient, power ? symbol : NULL);
        if (power == 2 && number_sign(coefficient) != 0)
            phrase_add(&sum, "$²$");
    }
    phrase_end_sum(&sum);
    phrase_add(p, "%r", &sum);
    phrase_clear(&sum);
    mpq_clear(coefficient);
}

void phrase_add_entry_term(phrase *sign_part, phrase *rest, const entry *e, const char *symbol,
                           int sign, const char *name)
{
    const int plain = number_sign(e->by_power[0]), symbolic = number_sign(e->by_power[1]);
    if (plain == 0 && symbolic == 0)
        return;
    /* A sign goes outside the brackets when both terms have it. */
    const int outside = sign * (plain + symbolic) < 0 ? -1 : 1;
    phrase_add(sign_part, outside < 0 ? "$-$" : "$+$");
    if (symbolic == 0) {
        phrase_add_magnitude(rest, e->by_power[0], name);
        return;
    }
    phrase_add(rest, "$($");
    phrase_add_entry(rest, e, symbol, sign * outside);
    phrase_add(rest, "$) %v$", name);
}
