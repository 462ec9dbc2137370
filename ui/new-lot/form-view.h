/* The fields of a new lot. It emits "changed" after each edit. */
#pragma once

#include <adwaita.h>

#include "station/life/preview.h"

#define QC_TYPE_FORM_VIEW (qc_form_view_get_type())
G_DECLARE_FINAL_TYPE(QcFormView, qc_form_view, QC, FORM_VIEW, AdwBin)

/* Blanks every field, and draws a new pick seed. */
void qc_form_view_reset(QcFormView *self);
void qc_form_view_suggest_suppliers(QcFormView *self, const char *const *suppliers);
void qc_form_view_set_text(QcFormView *self, QcLotField field, const char *text);

/* Fills what is blank or came from an earlier label, and says what it could not use. */
void qc_form_view_take_label(QcFormView *self, const char *scan);

/* Into a blank @form. */
void qc_form_view_read(QcFormView *self, QcLotForm *form);

void qc_form_view_show_preview(QcFormView *self, const QcLotPreview *preview);
/* Also points out what is missing, and goes to the first field to mend. FALSE if there is one. */
gboolean qc_form_view_insist(QcFormView *self, const QcLotPreview *preview);
