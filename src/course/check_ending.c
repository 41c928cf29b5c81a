/* Whether a dictionary is the last one, and what it then proves. */
#include "course/sheet.h"

/* No variable that may enter moves the row's basic variable in that direction. */
static bool cannot_move(const dictionary *d, size_t row, int direction)
{
    for (size_t j = 0; j < d->columns; j++)
        if (dictionary_may_enter(d, j) &&
            number_sign(dictionary_coefficient(d, row, j)) == direction)
            return false;
    return true;
}

/* The direction in which a basic variable has to move to be feasible, or 0. */
static int shortfall(const dictionary *d, size_t row)
{
    const int sign = number_sign(dictionary_constant(d, row, PART_TRUE));
    return sign < 0 || form_is_artificial(d->form, d->basic[row]) ? -sign : 0;
}

bool shows_ray(const dictionary *d)
{
    for (size_t j = 0; j < d->columns; j++) {
        bool open = dictionary_may_enter(d, j) && number_sign(dictionary_cost(d, j, PART_TRUE)) > 0;
        for (size_t i = 0; open && i < d->rows; i++) {
            const int sign = number_sign(dictionary_coefficient(d, i, j));
            open = sign == 0 || (sign > 0 && !form_is_artificial(d->form, d->basic[i]));
        }
        if (open)
            return true;
    }
    return false;
}

bool shows_ending(lp_status *ending, const view *v, bool saw_ray)
{
    const dictionary *d = v->dictionary;
    const view plain = {d, v->costs == READ_BIG_M ? READ_BIG_M : READ_TRUE, READ_TRUE, NULL};
    const view second = {d, READ_SECOND, READ_TRUE, NULL};
    bool feasible = true, has_artificial = false;
    *ending = STATUS_INFEASIBLE;
    for (size_t i = 0; i < d->rows; i++) {
        if (shortfall(d, i) && cannot_move(d, i, shortfall(d, i)))
            return true;
        feasible &= !shortfall(d, i);
        has_artificial |= shortfall(d, i) < 0;
    }
    if (!feasible)
        return has_artificial && (v->costs == READ_SECOND || v->costs == READ_BIG_M) &&
               number_sign(dictionary_value(d, PART_SECOND, PART_TRUE)) < 0 &&
               !view_has_gain(&second, SIDE_PRIMAL);
    *ending = saw_ray || shows_ray(d) ? STATUS_UNBOUNDED : STATUS_OPTIMAL;
    return *ending == STATUS_UNBOUNDED || !view_has_gain(&plain, SIDE_PRIMAL);
}
