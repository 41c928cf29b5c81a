#include <string.h>

#include "formats/roster.h"
#include "fuzz/fuzzing.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    roster r = {0};
    diagnostics d = {0};
    check_messages(&d, read_roster(&r, (const char *)data, size, &d));
    for (size_t k = 0; k < r.students.count; k++)
        require(r.students.at[k][0] && !strchr(r.students.at[k], '\n'), "a name is one line");
    roster_clear(&r);
    diagnostics_clear(&d);
    return 0;
}
