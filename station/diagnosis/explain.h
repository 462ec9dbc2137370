#pragma once

#include "fixtures/controllers/survey.h"

/* Names the faulty pins, or returns NULL if the survey points at none. The caller frees the
 * sentence. */
char *qc_explain_survey(const QcSurvey *survey, const QcPart *part);
