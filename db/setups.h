/* The instruments that a run was measured with. */
#pragma once

#include <glib.h>

/* One role of the bench, as it stood at the time. Owns its strings. */
typedef struct {
    char *role;
    char *device;
    char *identity; /* or NULL */
    double gain;
    double offset;
    char *calibration_due; /* "2027-03-31", or NULL */
    gboolean overdue;
} QcUsedInstrument;

void qc_used_instrument_free(QcUsedInstrument *instrument);
