/* What a controller's start has to say. */
#pragma once

#include "station/line/machine.h"

/* Sets @lot and @serial, for the caller to free, as they would be stored; @serial is NULL for one
 * that is to be generated. Fails with a refusal. */
gboolean qc_start_clean(const QcStart *start, char **lot, char **serial, GError **error);
