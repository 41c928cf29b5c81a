#include "formats/quota.h"
#include "model/limits.h"
#include "support/program.h"
#include "support/unit.h"

/* A sanitized program reserves far more address space than it uses. */
#if defined(__SANITIZE_ADDRESS__)
#define IN_512_MB ""
#elif defined(__has_feature)
#if __has_feature(address_sanitizer)
#define IN_512_MB ""
#endif
#endif
#ifndef IN_512_MB
#define IN_512_MB "ulimit -v 524288; "
#endif

/* `generator` is a shell command that prints the problem. */
static void assert_past_limit(const char *generator, const char *what)
{
    char *command = string_format("%s | (" IN_512_MB "ratlp solve -)", generator);
    const transcript t = shell(command, NULL);
    free(command);
    assert_int_equal(t.code, 2);
    assert_contains(t.err, what);
    assert_contains(t.err, "limit");
}

TEST(numbers_are_bounded)
{
    assert_past_limit("echo max 1e99999999999 x", "exponent");
    assert_past_limit("printf 'max 1%0100000d x' 0", "100000 digits");
    assert_past_limit("echo 'max x*1e100000*1e100000*1e100000'", "works out");
    assert_past_limit("(echo max x; yes 'x <= 1e100000' | head -n 2000)", "long numbers");
}

TEST(brackets_are_bounded)
{
    assert_past_limit("printf 'max %0200000d' 0 | tr 0 '('", "brackets are open");
    assert_past_limit("(echo 'max (x'; yes +x | head -n 100001)", "terms");
}

TEST(rows_are_bounded)
{
    assert_past_limit("(echo max x; yes 'x<1' | head -n 500001)", "500000 rows");
}

TEST(a_gzip_bomb_is_refused)
{
#ifdef HAVE_ZLIB
    shell("printf %01048576d 0 | gzip > $T/megabyte", NULL);
    assert_past_limit("cat $(yes $T/megabyte | head -n 1000)", "unzipped");
#else
    skip();
#endif
}

/* A quota on an empty text. */
typedef struct {
    diagnostics messages;
    source input;
    quota limits;
} account;

static void account_init(account *a)
{
    *a = (account){.limits = {.input = &a->input}};
    assert_true(source_init(&a->input, "", 0, &a->messages));
}

static void assert_refusal_and_clear(account *a, const char *what)
{
    assert_contains(diagnostics_error(&a->messages)->text, what);
    source_clear(&a->input);
    diagnostics_clear(&a->messages);
}

static size_t admit_nonzeros(account *a)
{
    size_t count = 0;
    while (quota_admit_nonzero(&a->limits, 0))
        count++;
    return count;
}

TEST(columns_and_nonzeros_are_admitted_up_to_their_limits)
{
    account a;
    account_init(&a);
    assert_true(quota_admit_column(&a.limits, 0, LIMIT_COLUMNS - 1, 1));
    assert_false(quota_admit_column(&a.limits, 0, LIMIT_COLUMNS, 1));
    assert_refusal_and_clear(&a, "500000 variables");
    account_init(&a);
    assert_int_equal(admit_nonzeros(&a), LIMIT_NONZEROS);
    assert_refusal_and_clear(&a, "2000000 nonzero");
}

TEST(the_limits_share_one_budget_of_memory)
{
    account a;
    account_init(&a);
    for (size_t j = 0; j < LIMIT_COLUMNS; j++)
        assert_true(quota_admit_column(&a.limits, 0, j, 8));
    for (size_t i = 0; i < LIMIT_ROWS / 2; i++)
        assert_true(quota_admit_row(&a.limits, 0, i, 8));
    assert_in_range(admit_nonzeros(&a), 1000000, LIMIT_NONZEROS - 1);
    assert_refusal_and_clear(&a, "MB of memory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numbers_are_bounded),
        cmocka_unit_test(brackets_are_bounded),
        cmocka_unit_test(rows_are_bounded),
        cmocka_unit_test(a_gzip_bomb_is_refused),
        cmocka_unit_test(columns_and_nonzeros_are_admitted_up_to_their_limits),
        cmocka_unit_test(the_limits_share_one_budget_of_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
