/* What the entries come to: for each mark in short, and for the unit. */
#pragma once

#include "ui/marks/mark-list.h"
#include "ui/marks/ruling-view.h"

/* Keeps a button in @chips for each mark, with the action "marks.select". */
void qc_summary_show_marks(GtkBox *chips, QcMarkList *list);
void qc_summary_show_unit(QcRulingView *view, QcMarkList *list);

/* "Mark 2 lacks: Depth (Z).", for the first figure that grading asks for; or NULL. */
char *qc_summary_describe_lack(QcMarkList *list);
