/* Units as OpenHTF names them, which is after UNECE Recommendation 20. */
#pragma once

#include "reports/data/emitter.h"

/* The member "units" of a measurement in the unit @symbol; nothing for a bare number. */
void qc_emit_openhtf_units(QcEmitter *out, const char *symbol);
