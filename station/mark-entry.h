/* What the terminal and the operator app share in taking marks from an inspector. */
#pragma once

#include "criteria/defects/grade.h"
#include "station/client.h"

/* A typed number, with a decimal point or comma, and with or without its @unit. */
gboolean qc_entry_read_figure(const char *typed, const char *unit, double *value, GError **error);

/* Whether it changes the ruling that @mark harms assembly or use. */
gboolean qc_entry_harm_matters(const QcPart *part, const QcFinding *mark);

/* Sets the reply from @marks and from any further defect in @answer, and takes @marks. */
void qc_entry_conclude(const QcPart *part, GPtrArray *marks, QcAnswer *answer);
