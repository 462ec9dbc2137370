/* Where one supplier stands with one part, and a supervisor's say in it. Emits "changed". */
#pragma once

#include <gtk/gtk.h>

#include "db/history.h"

#define QC_TYPE_STANDING_VIEW (qc_standing_view_get_type())
G_DECLARE_FINAL_TYPE(QcStandingView, qc_standing_view, QC, STANDING_VIEW, GtkBox)

/* @standing is borrowed until the next call. A station changes only the history of its own kind of
 * bench. */
void qc_standing_view_show(QcStandingView *self, const QcSwitchStanding *standing,
                           gboolean bench_is_simulated);
