/* Takes the marks on a unit from the person at the terminal. */
#pragma once

#include "station/client.h"

/* Fills in the whole of @answer to the question on appearance, or on a pattern. */
gboolean qc_terminal_ask_marks(const QcPart *part, gboolean on_pattern, QcAnswer *answer,
                               GCancellable *cancellable, GError **error);
