/* The server's log, on standard error. A line that cannot be written at once is counted and
 * dropped, so that a full pipe never stalls the line. Main loop only. */
#pragma once

#include <glib.h>

void qc_line_log(const char *format, ...) G_GNUC_PRINTF(1, 2);

/* For what a client can cause at will: at most a few of these lines are written in a minute. */
void qc_line_log_client(const char *format, ...) G_GNUC_PRINTF(1, 2);
