/* From an inspector's answer to the verdict of a check by eye, during a run or after it. */
#pragma once

#include "station/client.h"

#define QC_NOT_ANSWERED "nobody has looked yet"

/* Refuses, as bad input, findings that @part's rules cannot take and photos that cannot be kept. */
gboolean qc_judge_check_findings(const QcPart *part, const GPtrArray *findings, GError **error);

/* Each gives @step a new verdict, class and detail. Without a yes or a no, that is pending. */
void qc_judge_pattern(QcStep *step, const QcAnswer *answer);
/* Also gives it the graded findings. A grade that a missing figure leaves open is pending. */
gboolean qc_judge_appearance(QcStep *step, const QcPart *part, const QcAnswer *answer,
                             GError **error);

/* The questions, without their part and step. */
QcQuestion qc_question_on_pattern(const QcPattern *pattern);
QcQuestion qc_question_on_appearance(void);
