#include "report/entry.h"

void phrase_add_entry(phrase *p, const polynomial *e, const char *symbol, int sign)
{
    phrase sum = {0};
    mpq_t coefficient;
    mpq_init(coefficient);
    for (size_t power = 0; power < POLYNOMIAL_POWERS; power++) {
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

void phrase_add_entry_term(phrase *sign_part, phrase *rest, const polynomial *e, const char *symbol,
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
