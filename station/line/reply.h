/* A controller's answer to a question. */
#pragma once

#include "station/client.h"

/* Copies what @question has use for from @given, or refuses an answer that does not fit it. */
gboolean qc_reply_accept(const QcQuestion *question, const QcAnswer *given, QcAnswer *accepted,
                         GError **error);
