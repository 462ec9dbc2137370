/* Checks a bench before it is trusted with a lot. */
#pragma once

#include "station/care/care.h"

/* Returns QcCareFinding, and leaves the bench safe. @part may be NULL. The result is NULL for a
 * part that the bench must not test (bad input), a bench that cannot be taken, and a cancellation.
 */
GPtrArray *qc_care_check(QcBench *bench, const QcPart *part, GCancellable *cancellable,
                         GError **error);
