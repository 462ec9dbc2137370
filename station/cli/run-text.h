/* A run as people read it. */
#pragma once

#include "station/cli/command.h"
#include "station/client.h"

/* The event callback of a QcClient: prints each step as it ends, and the verdict. */
void qc_print_event(const QcEvent *event, gpointer data);

QcExit qc_exit_for_verdict(QcVerdict verdict);
