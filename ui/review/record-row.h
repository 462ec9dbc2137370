/* One line of a record: a title, a note, a badge, and room for more. No text is markup. */
#pragma once

#include "ui/widgets/terms.h"

#define QC_TYPE_RECORD_ROW (qc_record_row_get_type())
G_DECLARE_FINAL_TYPE(QcRecordRow, qc_record_row, QC, RECORD_ROW, GtkBox)

/* A @brief row keeps to two lines, as a long list needs. */
QcRecordRow *qc_record_row_new(gboolean brief);
/* @note may be NULL. */
void qc_record_row_set_text(QcRecordRow *self, const char *title, const char *note);
void qc_record_row_set_term(QcRecordRow *self, QcTerm term);
void qc_record_row_offer(QcRecordRow *self, const char *label, const char *action,
                         GVariant *target);

/* Adds a row to @list, which owns it. What is appended to the row goes below its text. */
QcRecordRow *qc_record_list_add(GtkListBox *list, const char *title, const char *note);
void qc_record_list_clear(GtkListBox *list);
