/* Where an inspector enters what is wrong with a unit's appearance or a pattern, and sees it ruled
 * on. */
#pragma once

#include <adwaita.h>

#include "criteria/defects/grade.h"
#include "station/client.h"

#define QC_TYPE_MARKS_EDITOR (qc_marks_editor_get_type())
G_DECLARE_FINAL_TYPE(QcMarksEditor, qc_marks_editor, QC, MARKS_EDITOR, AdwBin)

/* It emits "done" when the inspector hands the findings in, and "cancelled" on going back. It has
 * its own buttons for both, with the actions "marks.done" and "marks.back". It takes F5 and F2
 * while it is in view, so its host must leave those keys to it or activate these actions. */
GtkWidget *qc_marks_editor_new(void);

/* Begins a unit. @part must outlive the editing; @findings is copied, and may be NULL. */
void qc_marks_editor_start(QcMarksEditor *self, const QcPart *part, gboolean on_pattern,
                           const GPtrArray *findings);

/* After "done": fills in the reply, the findings, and any other defect with its class. */
void qc_marks_editor_take_answer(QcMarksEditor *self, QcAnswer *answer);
