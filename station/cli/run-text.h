/* A run as people read it. */
#pragma once

#include "station/cli/command.h"
#include "station/client.h"

/* The event callback of a QcClient: prints each step as it ends, and the verdict. */
void qc_print_event(const QcEvent *event, gpointer data);

/* One indented line for each finding, with its ruling. */
void qc_print_step_findings(const QcStep *step);

QcExit qc_exit_for_verdict(QcVerdict verdict);
