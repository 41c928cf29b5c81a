#include "report/style.h"

#include "model/memory.h"

static const style styles[] = {
    {"dictionary", "Dictionary", lay_out_dictionary, true, EQUALITIES_SPLIT},
    {"tableau", "Tableau", lay_out_tableau, false, EQUALITIES_KEPT},
};

const style *style_at(size_t index)
{
    return index < COUNT_OF(styles) ? &styles[index] : NULL;
}
