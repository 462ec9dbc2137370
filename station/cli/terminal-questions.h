/* Puts the engine's questions to the person at the terminal. */
#pragma once

#include "station/client.h"

/* The ask callback of a QcClient. At the end of input, questions stay unanswered. */
gboolean qc_terminal_ask(const QcQuestion *question, QcAnswer *answer, gpointer data,
                         GCancellable *cancellable, GError **error);
