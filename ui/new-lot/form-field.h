/* A titled entry with suggestions, and its mistake beneath it. The texts that it is given are not
 * markup. */
#pragma once

#include <adwaita.h>

#define QC_TYPE_FORM_FIELD (qc_form_field_get_type())
G_DECLARE_FINAL_TYPE(QcFormField, qc_form_field, QC, FORM_FIELD, GtkBox)

GtkEditable *qc_form_field_get_entry(QcFormField *self);

/* Listed under a button (or Alt+Down), and offered while one is half typed. */
void qc_form_field_suggest(QcFormField *self, const char *const *suggestions);
/* A last item for that list. */
void qc_form_field_add_command(QcFormField *self, const char *label, const char *action);

/* NULL for none. */
void qc_form_field_set_mistake(QcFormField *self, const char *mistake);
