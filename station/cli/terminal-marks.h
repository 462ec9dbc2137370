/* Takes the marks on a unit from the person at the terminal. */
#pragma once

#include "station/client.h"

/* Fills in the whole of @answer to the question on appearance. */
gboolean qc_terminal_ask_marks(const QcPart *part, QcAnswer *answer, GCancellable *cancellable,
                               GError **error);
