/* What each request does. */
#pragma once

#include "station/line/json/session.h"

/* Whether it overtakes the session's requests that wait for the database. */
gboolean qc_command_is_urgent(const QcRequest *request);
/* Takes @request. It gets exactly one result, now or later. */
void qc_command_carry_out(QcSession *session, QcRequest *request);
