/* The mistakes in someone's work, in words and as JSON. docs/checking.md defines the keys. */
#ifndef RATLP_REPORT_FINDINGS_H
#define RATLP_REPORT_FINDINGS_H

#include "course/submission.h"
#include "report/document.h"
#include "report/json.h"

/* Of a submission that has work. It adds no heading. */
void report_findings(document *doc, const reference *r, const submission *s);

/* The members, into an open object. */
void json_findings(json *j, const reference *r, const submission *s);

#endif
