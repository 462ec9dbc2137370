#include "ui/marks/marks-editor.h"

struct _QcMarksEditor {
    AdwBin parent;
};

G_DEFINE_FINAL_TYPE(QcMarksEditor, qc_marks_editor, ADW_TYPE_BIN)

static void
qc_marks_editor_class_init(QcMarksEditorClass *class)
{
    g_signal_new("done", QC_TYPE_MARKS_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
    g_signal_new("cancelled", QC_TYPE_MARKS_EDITOR, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
qc_marks_editor_init(QcMarksEditor *self)
{
}

GtkWidget *
qc_marks_editor_new(void)
{
    return g_object_new(QC_TYPE_MARKS_EDITOR, NULL);
}

void
qc_marks_editor_start(QcMarksEditor *self, const QcPart *part, const GPtrArray *findings)
{
}

void
qc_marks_editor_take_answer(QcMarksEditor *self, QcAnswer *answer)
{
    answer->reply = QC_REPLY_NONE;
}
