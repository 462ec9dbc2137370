/* One reading, drawn against its limits. About 36 px high and at least 240 px wide. */
#pragma once

#include <gtk/gtk.h>

#include "db/runs.h"

#define QC_TYPE_READING_GAUGE qc_reading_gauge_get_type()
G_DECLARE_FINAL_TYPE(QcReadingGauge, qc_reading_gauge, QC, READING_GAUGE, GtkWidget)

GtkWidget *qc_reading_gauge_new(void);
/* Keeps neither argument. @part gives the reading its title, and may be NULL. */
void qc_reading_gauge_show(QcReadingGauge *self, const QcPart *part, const QcMeasurement *reading);

/* The gauge's texts, for the caller to free. */
char *qc_reading_describe_value(const QcMeasurement *reading);
char *qc_reading_describe_limits(const QcMeasurement *reading);
