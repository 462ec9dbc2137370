/* When the bench's instruments are next to be calibrated. */
#pragma once

#include "fixtures/bench.h"

#define QC_CALIBRATION_NOTICE_DAYS 30

/* From best to worst. */
typedef enum {
    QC_CALIBRATION_VALID,
    QC_CALIBRATION_UNDATED,
    QC_CALIBRATION_DUE_SOON,
    QC_CALIBRATION_OVERDUE,
} QcCalibrationState;

typedef struct {
    char *name;    /* of the instrument, or of a simulated meter's role */
    char *due;     /* or NULL */
    int days_left; /* negative once overdue */
    QcCalibrationState state;
} QcCalibration;

/* QcCalibration, in the bench file's order. Reaches no device. */
GPtrArray *qc_care_list_calibrations(const QcBench *bench);
