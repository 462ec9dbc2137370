/* Which outputs stand for a result, by QC_OUTPUT_BIT(). */
#pragma once

#include "fixtures/discrete-port.h"
#include "station/line/result.h"

/* Exactly one of pass, fail, incomplete and error is among them. A run is @disturbed if an input
 * stopped it, perhaps too late to change its verdict; it then shows no pass. */
guint qc_discrete_outputs_of_result(const QcLineResult *result, gboolean disturbed,
                                    const QcDiscreteWiring *wiring);
