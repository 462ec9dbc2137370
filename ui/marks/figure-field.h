/* One number of the selected mark, which follows what is typed. */
#pragma once

#include <gtk/gtk.h>

#include "ui/marks/mark-list.h"

#define QC_TYPE_FIGURE_FIELD (qc_figure_field_get_type())
G_DECLARE_FINAL_TYPE(QcFigureField, qc_figure_field, QC, FIGURE_FIELD, GtkBox)

QcFigureField *qc_figure_field_new(QcMarkList *list, const QcFigureSpec *figure);
const char *qc_figure_field_get_name(QcFigureField *self);
GtkEditable *qc_figure_field_get_entry(QcFigureField *self);
/* Why what is typed cannot be taken, or NULL. The mark then lacks the figure. */
const char *qc_figure_field_get_refusal(QcFigureField *self);
