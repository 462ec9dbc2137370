/* One finding, sorted into the rows that it can fall into, before any counting. */
#pragma once

#include "criteria/defects/rules.h"

typedef struct {
    const QcFinding *finding;
    const QcKindRule *rule;
    char zone;          /* 0 for what is not on the glass, and for a part without zones */
    GPtrArray *rows;    /* QcRow; several while a figure is missing */
    gboolean exempt;    /* it can fall into a row, left out of @rows, that its zone is spared */
    GPtrArray *unknown; /* QcFigureSpec: what would tell the rows apart */
    char *subject;      /* "spot of size 0.12 mm in zone A" */
} QcMark;

void qc_mark_init(QcMark *mark, const QcPart *part, const QcFinding *finding);
void qc_mark_clear(QcMark *mark);

/* Whether the two lie no further apart than @limit_mm. */
QcTruth qc_marks_are_within(const QcMark *a, const QcMark *b, double limit_mm);
