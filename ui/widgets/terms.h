/* How the app words, pictures and colours what the station says. */
#pragma once

#include <gtk/gtk.h>

#include "criteria/sampling/plan.h"
#include "db/dispositions.h"
#include "db/lots.h"

/* All three strings are static. */
typedef struct {
    const char *word; /* translated */
    const char *icon;
    const char *style; /* libadwaita's "success", "error", "warning" or "accent", or "neutral" */
} QcTerm;

QcTerm qc_term_for_verdict(QcVerdict verdict);
QcTerm qc_term_for_step_verdict(QcStepVerdict verdict);
QcTerm qc_term_for_class(QcClass defect_class);
QcTerm qc_term_for_decision(QcDecision decision);
QcTerm qc_term_for_severity(QcSeverity severity);
QcTerm qc_term_for_disposition(QcDispositionKind kind);

/* Gives @widget the style class of @term in place of any other term's. */
void qc_term_apply_style(QcTerm term, GtkWidget *widget);

/* A stored time in the local zone: "2026-12-21 14:05", or its date alone. Empty for 0. The caller
 * frees it. */
char *qc_local_time_format(gint64 time_us);
char *qc_local_date_format(gint64 time_us);

/* A step's name as a heading. The caller frees it. */
char *qc_step_name_to_title(const char *step_name);

/* The lot's decision, or that it is cancelled. */
QcTerm qc_term_for_lot(const QcLot *lot, QcDecision decision);
