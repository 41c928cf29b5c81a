#include "course/rubric.h"

#include <string.h>

#include "model/memory.h"

enum { DEFAULT_POINTS = 100 };

static const struct {
    const char *name, *value;
} items[RUBRIC_ITEMS] = {
    [RUBRIC_WORK] = {"work", "60"},
    [RUBRIC_ANSWER] = {"answer", "40"},
    [RUBRIC_STATUS] = {"status", "2"},
    [RUBRIC_OBJECTIVE] = {"objective", "1"},
    [RUBRIC_POINT] = {"point", "2"},
    [RUBRIC_CERTIFICATE] = {"certificate", "1"},
    [RUBRIC_OTHER_OPTIMA] = {"other-optima", "1"},
    [RUBRIC_ARITHMETIC] = {"arithmetic", "1/10"},
    [RUBRIC_PIVOT] = {"pivot", "1/5"},
    [RUBRIC_SKIPPED] = {"skipped", "1/10"},
    [RUBRIC_BASIS] = {"basis", "1/10"},
    [RUBRIC_CARRIED] = {"carried", "4/5"},
    [RUBRIC_ROUNDED] = {"rounded", "3/4"},
    [RUBRIC_SIGN] = {"sign", "3/4"},
};

void rubric_init(rubric *r)
{
    *r = (rubric){0};
    mpq_init(r->points);
    mpq_set_ui(r->points, DEFAULT_POINTS, 1);
    for (size_t k = 0; k < RUBRIC_ITEMS; k++) {
        mpq_init(r->values[k]);
        mpq_set_str(r->values[k], items[k].value, 10);
    }
}

void rubric_clear(rubric *r)
{
    mpq_clear(r->points);
    for (size_t k = 0; k < RUBRIC_ITEMS; k++)
        mpq_clear(r->values[k]);
}

const char *rubric_item_name(rubric_item item)
{
    return items[item].name;
}

/* Among the first `count` items; NONE after an error. */
static size_t find_item(const char *name, size_t length, size_t count, diagnostics *d)
{
    for (size_t k = 0; k < count; k++)
        if (strlen(items[k].name) == length && strncmp(items[k].name, name, length) == 0)
            return k;
    buffer known = {0};
    for (size_t k = 0; k < count; k++)
        buffer_format(&known, "%s%s", k == 0 ? "" : k + 1 < count ? ", " : " or ", items[k].name);
    diagnose(d, SEVERITY_ERROR, "'%.*s' is not one of %s", (int)length, name, known.bytes);
    buffer_clear(&known);
    return NONE;
}

/* 2, 0.25, 1/4 or 25%. */
static bool read_amount(mpq_t value, const char *text)
{
    size_t length = 0;
    if (number_read(value, &length, text) != NUMBER_READ)
        return false;
    if (!text[length])
        return true;
    const char *below = strcmp(text + length, "%") == 0 ? "/100" : text + length;
    mpq_t divisor;
    mpq_init(divisor);
    const bool good = *below == '/' && number_read(divisor, &length, below + 1) == NUMBER_READ &&
                      !below[1 + length] && number_sign(divisor) > 0;
    if (good)
        mpq_div(value, value, divisor);
    mpq_clear(divisor);
    return good;
}

bool rubric_set(rubric *r, const char *setting, diagnostics *d)
{
    const size_t length = strcspn(setting, "= ");
    const size_t item = find_item(setting, length, RUBRIC_ITEMS, d);
    if (item == NONE)
        return false;
    if (!read_amount(r->values[item], setting + length + strspn(setting + length, "= ")))
        return refuse(d, "'%s' needs a number, 0 or more, as in %s=%s", setting, items[item].name,
                      items[item].value);
    return item < RUBRIC_WEIGHTS ||
           mpz_cmp(mpq_numref(r->values[item]), mpq_denref(r->values[item])) <= 0 ||
           refuse(d, "%s is a share from 0 to 1, such as %s or 25%%", items[item].name,
                  items[item].value);
}

bool rubric_require(rubric *r, const char *name, diagnostics *d)
{
    const size_t item = find_item(name, strlen(name), RUBRIC_WEIGHTS, d);
    if (item == NONE)
        return false;
    r->required[item] = true;
    r->required[RUBRIC_ANSWER] |= item != RUBRIC_WORK;
    return true;
}

bool rubric_set_points(rubric *r, const char *number, diagnostics *d)
{
    return (read_amount(r->points, number) && number_sign(r->points) > 0) ||
           refuse(d, "full marks must be a number above 0, not '%s'", number);
}

bool rubric_is_sound(const rubric *r, diagnostics *d)
{
    return number_sign(r->values[RUBRIC_WORK]) > 0 || number_sign(r->values[RUBRIC_ANSWER]) > 0 ||
           refuse(d, "work and answer cannot both weigh 0");
}
