/* cmocka, after the headers it needs, and assertions on rationals. */
#ifndef RATLP_SUPPORT_UNIT_H
#define RATLP_SUPPORT_UNIT_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#include "model/number.h"

#define TEST(name) static void name(void **state __attribute__((unused)))

/* `expected` is in lowest terms, as "-7/12". */
#define assert_number(value, expected)                                                             \
    do {                                                                                           \
        char *found_ = number_string(value);                                                       \
        assert_string_equal(found_, expected);                                                     \
        free(found_);                                                                              \
    } while (0)

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        if (!strstr(text, part))                                                                   \
            fail_msg("\"%s\" is not in:\n%s", part, text);                                         \
    } while (0)

#define assert_lacks(text, part)                                                                   \
    do {                                                                                           \
        if (strstr(text, part))                                                                    \
            fail_msg("\"%s\" should not be in:\n%s", part, text);                                  \
    } while (0)

#endif
