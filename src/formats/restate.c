#include "formats/restate.h"

#include <stdlib.h>
#include <string.h>

#include "model/memory.h"

/* CPLEX and HiGHS take a side of 1e20 or more as infinite. */
enum { FINITE_DIGITS = 20, NOTES_OF_A_KIND = 5 };

typedef enum { NOTE_RENAMED, NOTE_SCALED, NOTE_BOUND, NOTE_RANGE, NOTE_KINDS } note_kind;

typedef struct {
    problem *fitted;
    const problem *original;
    output_format format;
    diagnostics *notes;
    names variables, rows; /* taken so far */
    size_t noted[NOTE_KINDS];
} fitting;

static bool should_note(fitting *f, note_kind kind)
{
    if (f->noted[kind] == NOTES_OF_A_KIND)
        diagnose(f->notes, SEVERITY_NOTE, "further notes of that kind are left out");
    return f->noted[kind]++ < NOTES_OF_A_KIND;
}

static const char *take_name(fitting *f, names *taken, const names *users, const char *name)
{
    const char *safe = take_safe_name(taken, users, name, f->format);
    if (strcmp(safe, name) != 0 && should_note(f, NOTE_RENAMED))
        diagnose(f->notes, SEVERITY_NOTE, "%s is written as %s, a name that the format allows",
                 name, safe);
    return safe;
}

/* For a made-up variable or row, named after `stem`. */
static const char *invent(fitting *f, names *taken, const char *stem, const char *suffix)
{
    char *wanted = problem_invent_name(f->original, taken, "%s%s", stem, suffix);
    const names *users = taken == &f->rows ? &f->original->row_names : &f->original->variable_names;
    const char *name = take_safe_name(taken, users, wanted, f->format);
    free(wanted);
    return name;
}

static bool looks_infinite(const bound *b)
{
    return b->finite && number_reaches_power_of_ten(b->value, FINITE_DIGITS);
}

/* factor = lcm(factor, the denominator without its 2s and 5s) */
static void cover_denominator(mpz_t factor, const mpq_t value)
{
    mpz_t rest;
    mpz_init(rest);
    number_decimal_places(rest, value);
    mpz_lcm(factor, factor, rest);
    mpz_clear(rest);
}

static void multiply_row(constraint *row, const mpq_t factor)
{
    for (size_t k = 0; k < row->term_count; k++)
        mpq_mul(row->terms[k].coefficient, row->terms[k].coefficient, factor);
    mpq_mul(row->lower.value, row->lower.value, factor);
    mpq_mul(row->upper.value, row->upper.value, factor);
}

/* A power of ten that brings the side below 1e20, or 0. */
static size_t excess_digits(const bound *b)
{
    return looks_infinite(b) ? mpz_sizeinbase(mpq_numref(b->value), 10) -
                                   mpz_sizeinbase(mpq_denref(b->value), 10) + 3 - FINITE_DIGITS
                             : 0;
}

static void scale_row(fitting *f, constraint *row)
{
    mpq_t factor, shrink;
    mpq_inits(factor, shrink, NULL);
    mpq_set_ui(factor, 1, 1);
    for (size_t k = 0; k < row->term_count; k++)
        cover_denominator(mpq_numref(factor), row->terms[k].coefficient);
    cover_denominator(mpq_numref(factor), row->lower.value);
    cover_denominator(mpq_numref(factor), row->upper.value);
    multiply_row(row, factor);

    const size_t below = excess_digits(&row->lower), above = excess_digits(&row->upper);
    mpq_set_ui(shrink, 1, 1);
    mpz_ui_pow_ui(mpq_denref(shrink), 10, below > above ? below : above);
    multiply_row(row, shrink);
    mpq_mul(factor, factor, shrink);
    if (mpq_cmp_ui(factor, 1, 1) != 0 && should_note(f, NOTE_SCALED)) {
        char *text = number_string(factor);
        diagnose(f->notes, SEVERITY_NOTE,
                 "row %s is scaled by %.60s, so that its numbers are finite decimals; its shadow "
                 "price is divided by the same",
                 row->name, text);
        free(text);
    }
    mpq_clears(factor, shrink, NULL);
}

/* A copy of `from` with only the sides asked for. */
static void add_row(fitting *f, const char *name, const constraint *from, bool lower, bool upper)
{
    const size_t index = problem_add_row(f->fitted, name);
    constraint *row = &f->fitted->rows[index];
    row_copy(row, from, lower, upper);
    if (f->format != OUTPUT_TEXTBOOK)
        scale_row(f, row);
}

static void fit_row(fitting *f, const constraint *row)
{
    const char *name = take_name(f, &f->rows, &f->original->row_names, row->name);
    if (row_kind_of(row) != ROW_RANGED || f->format != OUTPUT_CPLEX) {
        add_row(f, name, row, true, true);
        return;
    }
    const char *second = invent(f, &f->rows, name, "_ge");
    add_row(f, name, row, false, true);
    add_row(f, second, row, true, false);
    if (should_note(f, NOTE_RANGE))
        diagnose(f->notes, SEVERITY_NOTE,
                 "the range %s is written as two rows, %s and %s, since few solvers read ranges",
                 row->name, name, second);
}

static bool is_decimal(const mpq_t value)
{
    mpz_t factor;
    mpz_init_set_ui(factor, 1);
    cover_denominator(factor, value);
    const bool decimal = mpz_cmp_ui(factor, 1) == 0;
    mpz_clear(factor);
    return decimal;
}

static bool can_write_bound(const fitting *f, const bound *b)
{
    if (!b->finite || bound_is_zero(b))
        return true;
    return f->format != OUTPUT_TEXTBOOK && is_decimal(b->value) && !looks_infinite(b);
}

static void move_bound_to_row(fitting *f, size_t j, bool lower)
{
    variable *x = &f->fitted->variables[j];
    const size_t index =
        problem_add_row(f->fitted, invent(f, &f->rows, x->name, lower ? "_min" : "_max"));
    constraint *row = &f->fitted->rows[index];
    row_take_bound(row, x, j, lower, !lower);
    if (should_note(f, NOTE_BOUND))
        diagnose(f->notes, SEVERITY_NOTE, "the %s bound of %s is written as the row %s",
                 lower ? "lower" : "upper", x->name, row->name);
    if (f->format != OUTPUT_TEXTBOOK)
        scale_row(f, row);
}

/* Other solvers reject crossed bounds, and the textbook form has one sign for a variable. */
static void fit_bounds(fitting *f, size_t j)
{
    const variable *x = &f->fitted->variables[j];
    if (!can_write_bound(f, &x->lower))
        move_bound_to_row(f, j, true);
    if (!can_write_bound(f, &x->upper) || bounds_cross(&x->lower, &x->upper) ||
        (f->format == OUTPUT_TEXTBOOK && x->lower.finite && x->upper.finite))
        move_bound_to_row(f, j, false);
}

/* Scaling the objective would change the optimal value, so a variable stands in for it. */
static void move_objective_to_row(fitting *f)
{
    problem *p = f->fitted;
    const size_t count = p->variable_count;
    problem_add_variable(p, invent(f, &f->variables, p->objective_name, "_value"));
    problem_add_row(p, invent(f, &f->rows, p->objective_name, "_definition"));
    constraint *row = &p->rows[p->row_count - 1];
    variable *value = &p->variables[count];
    value->lower.finite = false;
    mpq_set_si(value->cost, -1, 1);
    for (size_t j = 0; j <= count; j++) {
        row_add_term(row, j, p->variables[j].cost);
        mpq_set_ui(p->variables[j].cost, j == count, 1);
    }
    mpq_neg(p->constant, p->constant);
    bound_set(&row->lower, p->constant);
    bound_set(&row->upper, p->constant);
    mpq_set_ui(p->constant, 0, 1);
    diagnose(f->notes, SEVERITY_NOTE,
             "the objective has a fraction with no finite decimal, so it is written as the "
             "variable %s, which the row %s defines; the optimal value is the same",
             value->name, row->name);
    scale_row(f, row);
}

/* Solvers disagree about a constant in the objective, and need at least one variable. */
static void move_constant_to_variable(fitting *f)
{
    problem *p = f->fitted;
    const size_t j = problem_add_variable(p, invent(f, &f->variables, "constant", ""));
    variable *one = &p->variables[j];
    mpq_swap(one->cost, p->constant);
    mpq_set_ui(one->lower.value, 1, 1);
    bound_copy(&one->upper, &one->lower);
    diagnose(f->notes, SEVERITY_NOTE,
             "the objective's constant is written as the cost of %s, a variable fixed at 1",
             one->name);
}

static void fit_objective(fitting *f)
{
    problem *p = f->fitted;
    bool decimal = is_decimal(p->constant);
    for (size_t j = 0; j < p->variable_count; j++)
        decimal = decimal && is_decimal(p->variables[j].cost);
    if (!decimal)
        move_objective_to_row(f);
    if (number_sign(p->constant) != 0 || p->variable_count == 0)
        move_constant_to_variable(f);
    if (f->format == OUTPUT_CPLEX && p->row_count == 0) {
        problem_add_row(p, invent(f, &f->rows, "empty", ""));
        p->rows[0].lower.finite = true;
        diagnose(f->notes, SEVERITY_NOTE, "the row %s, 0 >= 0, is there as some solvers need a row",
                 p->rows[0].name);
    }
    if (f->format == OUTPUT_MPS && p->sense == MAXIMIZE)
        diagnose(f->notes, SEVERITY_NOTE,
                 "a maximization needs the OBJSENSE section, which not every solver reads; for "
                 "GLPK or Clp write --to lp");
}

static void name_objective(fitting *f)
{
    char *label = problem_objective_label(f->original);
    const bool clashes =
        problem_find_row(f->original, label) != NONE ||
        (f->format == OUTPUT_TEXTBOOK && problem_find_variable(f->original, label) != NONE);
    f->fitted->objective_name =
        string_copy(clashes ? invent(f, &f->rows, label, "")
                            : take_name(f, &f->rows, &f->original->row_names, label));
    free(label);
}

void restate(problem *fitted, const problem *p, output_format format, diagnostics *notes)
{
    fitting f = {.fitted = fitted, .original = p, .format = format, .notes = notes};
    problem_init(fitted);
    fitted->sense = p->sense;
    mpq_set(fitted->constant, p->constant);
    name_objective(&f);
    for (size_t j = 0; j < p->variable_count; j++) {
        problem_add_variable(fitted,
                             take_name(&f, &f.variables, &p->variable_names, p->variables[j].name));
        variable_copy(&fitted->variables[j], &p->variables[j]);
    }
    for (size_t i = 0; i < p->row_count; i++)
        fit_row(&f, &p->rows[i]);
    for (size_t j = 0; j < p->variable_count; j++)
        fit_bounds(&f, j);
    if (format != OUTPUT_TEXTBOOK)
        fit_objective(&f);
    names_clear(&f.variables);
    names_clear(&f.rows);
}
