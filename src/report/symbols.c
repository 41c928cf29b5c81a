#include "report/symbols.h"

#include <string.h>

#include "model/memory.h"

static const symbol symbols[] = {{"≤"}, {"≥"}, {"≈"}, {"×"}, {"÷"}, {"∞"}, {"²"}};

const symbol *symbol_starting(const char *text)
{
    for (size_t k = 0; k < COUNT_OF(symbols); k++)
        if (strncmp(text, symbols[k].text, strlen(symbols[k].text)) == 0)
            return &symbols[k];
    return NULL;
}
