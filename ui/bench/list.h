/* A section's results: a summary over rows, or a note while there are none. No text is markup. */
#pragma once

#include <adwaita.h>

#include "station/care/care.h"
#include "ui/widgets/terms.h"

#define QC_TYPE_BENCH_LIST (qc_bench_list_get_type())
G_DECLARE_FINAL_TYPE(QcBenchList, qc_bench_list, QC, BENCH_LIST, AdwBin)

#define QC_NO_TERM ((QcTerm){NULL, NULL, NULL})

/* @word with the icon and the colour of @level. */
QcTerm qc_bench_term(QcCareLevel level, const char *word);
QcTerm qc_bench_power_term(gboolean on);
/* A heading for the error. */
const char *qc_bench_name_error(const GError *error);

void qc_bench_list_show_note(QcBenchList *self, const char *icon, const char *title,
                             const char *text);
void qc_bench_list_show_waiting(QcBenchList *self, const char *title);
void qc_bench_list_show_error(QcBenchList *self, const GError *error);

/* Empties the list, for the rows that are then added. */
void qc_bench_list_begin(QcBenchList *self, QcTerm term, const char *summary);
/* @detail and @value may be NULL, and @term QC_NO_TERM. */
void qc_bench_list_add(QcBenchList *self, const char *title, const char *detail, const char *value,
                       QcTerm term);
