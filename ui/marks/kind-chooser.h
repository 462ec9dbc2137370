/* The part's kinds of marks, its yes/no defects as a checklist, and another defect in words. */
#pragma once

#include <gtk/gtk.h>

#include "ui/marks/mark-list.h"

#define QC_TYPE_KIND_CHOOSER (qc_kind_chooser_get_type())
G_DECLARE_FINAL_TYPE(QcKindChooser, qc_kind_chooser, QC, KIND_CHOOSER, GtkBox)

/* It adds to the list through the actions "marks.add" and "marks.tick". */
void qc_kind_chooser_bind(QcKindChooser *self, QcMarkList *list);
void qc_kind_chooser_show_other(QcKindChooser *self);
