#include "report/writer.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

static void spell_fraction(spelling *s, const char *text)
{
    const char *slash = strchr(text, '/');
    if (!slash) {
        s->digits = string_copy(text);
        return;
    }
    s->numerator = string_copy_bytes(text, (size_t)(slash - text));
    s->denominator = string_copy(slash + 1);
}

static void spell_mixed(spelling *s, mpq_t value)
{
    mpq_t whole;
    mpq_init(whole);
    mpz_tdiv_q(mpq_numref(whole), mpq_numref(value), mpq_denref(value));
    mpq_sub(value, value, whole);
    char *rest = number_string(value);
    spell_fraction(s, rest);
    if (number_sign(whole) != 0)
        s->digits = number_string(whole);
    free(rest);
    mpq_clear(whole);
}

void spelling_init(spelling *s, const atom *a, const write_options *options)
{
    *s = (spelling){.negative = a->text[0] == '-'};
    const char *magnitude = a->text + s->negative;
    if (options->numbers == NUMBERS_FRACTION || !strchr(magnitude, '/')) {
        spell_fraction(s, magnitude);
        return;
    }
    mpq_t value;
    mpq_init(value);
    mpq_set_str(value, magnitude, 10);
    if (options->numbers == NUMBERS_MIXED) {
        spell_mixed(s, value);
    } else {
        buffer digits = {0};
        s->rounded = !number_write_decimal(&digits, value, options->places);
        s->digits = buffer_take(&digits);
    }
    mpq_clear(value);
}

void spelling_clear(spelling *s)
{
    free(s->digits);
    free(s->numerator);
    free(s->denominator);
}

bool atom_is_shown(const atom *a, const write_options *options)
{
    return !a->is_gloss || options->numbers != NUMBERS_DECIMAL;
}
