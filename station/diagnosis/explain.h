#pragma once

#include "fixtures/controllers/survey.h"

/* Names the pins behind a failure that is already established, or returns NULL if the survey points
 * at none. The caller frees the sentence. */
char *qc_explain_survey(const QcSurvey *survey, const QcPart *part);

/* The same for a module that answers well, and so only on direct proof: a line that does not take
 * its level, or a chip select or reset without effect. */
char *qc_explain_resting_pins(const QcSurvey *survey, const QcPart *part);
