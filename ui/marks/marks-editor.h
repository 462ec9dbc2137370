/* Where an inspector enters what is wrong with a unit's appearance, and sees it ruled on. */
#pragma once

#include <adwaita.h>

#include "criteria/defects/grade.h"

#define QC_TYPE_MARKS_EDITOR (qc_marks_editor_get_type())
G_DECLARE_FINAL_TYPE(QcMarksEditor, qc_marks_editor, QC, MARKS_EDITOR, AdwBin)

/* It emits "done" when the inspector hands the findings in, and "cancelled" on going back. */
GtkWidget *qc_marks_editor_new(void);

/* Begins a unit. @part must outlive the editing; @findings is copied, and may be NULL. */
void qc_marks_editor_start(QcMarksEditor *self, const QcPart *part, const GPtrArray *findings);

/* QcFinding, for the caller to free. */
GPtrArray *qc_marks_editor_take_findings(QcMarksEditor *self);
