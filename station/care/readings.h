/* Meter readings outside a test, for setting up and calibrating. Nothing is judged or stored. */
#pragma once

#include "station/care/care.h"

typedef struct {
    QcRole role;
    char *device;
    double raw;    /* in the role's unit; NAN without a reading */
    double value;  /* after gain and offset */
    char *problem; /* why the meter gave none; NULL too for one that is read by hand */
} QcCareReading;

/* Reads the meter in the role named @role_name, or every meter if that is NULL, and returns
 * QcCareReading. With @part, a seated module is powered and shows its brightest pattern meanwhile;
 * without, the supplies are off. Leaves the bench safe. */
GPtrArray *qc_care_read(QcBench *bench, const char *role_name, const QcPart *part,
                        GCancellable *cancellable, GError **error);

/* Likewise, on a bench that is open, and as it is now. */
GPtrArray *qc_care_read_meters(QcBench *bench, const char *role_name, GCancellable *cancellable,
                               GError **error);
