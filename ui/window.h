/* The one window: a header, the simulation banner and the pages. */
#pragma once

#include "ui/page.h"

#define QC_TYPE_WINDOW (qc_window_get_type())
G_DECLARE_FINAL_TYPE(QcWindow, qc_window, QC, WINDOW, AdwApplicationWindow)

/* The window that @widget is in, or that its dialog belongs to. */
QcWindow *qc_window_of(gpointer widget);

/* @name is "start", "new-lot", "inspection", "review", "history" or "bench". */
void qc_window_show(QcWindow *self, const char *name, const char *argument);
void qc_window_set_heading(QcWindow *self, const char *title, const char *subtitle);

/* A passing note. The text is never markup. */
void qc_window_tell(QcWindow *self, const char *text);
/* Takes the toast, which replaces the last note. */
void qc_window_show_toast(QcWindow *self, AdwToast *toast);
/* A dialog with the cause and what to do next. A cancellation shows nothing. */
void qc_window_show_error(QcWindow *self, const char *heading, const GError *error);

/* Shows or hides the banner, for whoever has just read the bench file. */
void qc_window_show_simulated(QcWindow *self, gboolean simulated);
/* The fault chosen for the next simulated module, or NULL; the choice is then used up. The caller
 * frees it. */
char *qc_window_take_sim_fault(QcWindow *self);
