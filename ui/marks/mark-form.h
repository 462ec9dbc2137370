/* The selected mark: its figures with a keypad, its zone, remark and photos, and its ruling. */
#pragma once

#include <gtk/gtk.h>

#include "ui/marks/mark-list.h"

#define QC_TYPE_MARK_FORM (qc_mark_form_get_type())
G_DECLARE_FINAL_TYPE(QcMarkForm, qc_mark_form, QC, MARK_FORM, GtkBox)

void qc_mark_form_bind(QcMarkForm *self, QcMarkList *list);
/* Puts the cursor where typing should go on. */
void qc_mark_form_focus(QcMarkForm *self);
void qc_mark_form_focus_figure(QcMarkForm *self, const char *name);
/* Why leaving the mark now would lose something, or NULL. */
const char *qc_mark_form_get_obstacle(QcMarkForm *self);
