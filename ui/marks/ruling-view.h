/* A ruling by icon, word and colour, with its reason. */
#pragma once

#include <gtk/gtk.h>

#include "criteria/defects/grade.h"

#define QC_TYPE_RULING_VIEW (qc_ruling_view_get_type())
G_DECLARE_FINAL_TYPE(QcRulingView, qc_ruling_view, QC, RULING_VIEW, GtkBox)

/* "Minor defect"; "Unfinished" for NULL. */
const char *qc_ruling_get_word(const QcRuling *ruling);

/* @ruling gives the icon and the colour, and is NULL for something unfinished. */
void qc_ruling_view_show(QcRulingView *self, const QcRuling *ruling, const char *heading,
                         const char *reason);
