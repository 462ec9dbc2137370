/* The sections of the bench page. Each is entered with the chosen part's number or file, and again
 * when that changes. While one is busy, Stop cancels the jobs of the bench desk. A section with a
 * leave method stops there; any other cannot be left while it is busy. */
#pragma once

#include "ui/page.h"

#define QC_TYPE_BENCH_CHECK (qc_bench_check_get_type())
G_DECLARE_FINAL_TYPE(QcBenchCheck, qc_bench_check, QC, BENCH_CHECK, QcPage)

#define QC_TYPE_BENCH_READINGS (qc_bench_readings_get_type())
G_DECLARE_FINAL_TYPE(QcBenchReadings, qc_bench_readings, QC, BENCH_READINGS, QcPage)

#define QC_TYPE_BENCH_CALIBRATION (qc_bench_calibration_get_type())
G_DECLARE_FINAL_TYPE(QcBenchCalibration, qc_bench_calibration, QC, BENCH_CALIBRATION, QcPage)

#define QC_TYPE_BENCH_SCANNER (qc_bench_scanner_get_type())
G_DECLARE_FINAL_TYPE(QcBenchScanner, qc_bench_scanner, QC, BENCH_SCANNER, QcPage)

#define QC_TYPE_BENCH_PATTERN (qc_bench_pattern_get_type())
G_DECLARE_FINAL_TYPE(QcBenchPattern, qc_bench_pattern, QC, BENCH_PATTERN, QcPage)

#define QC_TYPE_BENCH_SAMPLE (qc_bench_sample_get_type())
G_DECLARE_FINAL_TYPE(QcBenchSample, qc_bench_sample, QC, BENCH_SAMPLE, QcPage)

/* Tells the page that the answer of is_busy has changed for @section. */
void qc_bench_section_tell_busy(gpointer section);

/* Adds a job to the bench desk. */
void qc_bench_section_add_job(gpointer section, const QcJob *job, gpointer data);
