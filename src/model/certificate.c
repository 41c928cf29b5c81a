#include "model/certificate.h"

void certificate_init(certificate *c)
{
    *c = (certificate){0};
    mpq_init(c->objective);
}

void certificate_clear(certificate *c)
{
    mpq_clear(c->objective);
    vector_clear(&c->primal);
    vector_clear(&c->reduced_cost);
    vector_clear(&c->ray);
    vector_clear(&c->dual);
    vector_clear(&c->farkas);
}

const char *status_name(lp_status status)
{
    static const char *const words[] = {
        [STATUS_OPTIMAL] = "optimal",
        [STATUS_INFEASIBLE] = "infeasible",
        [STATUS_UNBOUNDED] = "unbounded",
    };
    return words[status];
}
