/* Styles: the ways books lay out a dictionary. Each is a row of one table. */
#ifndef RATLP_REPORT_STYLE_H
#define RATLP_REPORT_STYLE_H

#include "report/document.h"
#include "report/snapshot.h"

typedef struct style {
    const char *name;
    const char *title; /* what one step is called: "Dictionary" */
    void (*lay_out)(document *doc, const snapshot *shot, const struct style *how);
    bool uses_zeta; /* the objective is zeta, not the user's own name */
    equality_handling equalities;
} style;

/* NULL past the last. The first is the default. */
const style *style_at(size_t index);

void lay_out_dictionary(document *doc, const snapshot *shot, const style *how);
void lay_out_tableau(document *doc, const snapshot *shot, const style *how);

#endif
