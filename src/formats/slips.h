/* Likely typing slips in a finished problem, and where the default x >= 0 may surprise. */
#ifndef RATLP_FORMATS_SLIPS_H
#define RATLP_FORMATS_SLIPS_H

#include "formats/builder.h"

void report_slips(const builder *b);

#endif
