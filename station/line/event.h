/* An event of the engine, copied so that it can leave the engine's thread. */
#pragma once

#include "station/client.h"

/* Owns all that it points to. */
typedef struct {
    QcEventKind kind;
    char *serial;
    int attempt;
    int n_steps;
    int step_position; /* from 0; -1 outside a step, where the step's strings are NULL */
    char *step_name;
    QcStepVerdict step_verdict; /* these three say something once the step has ended */
    QcClass step_class;
    char *step_detail;
    QcMeasurement *measurement; /* or NULL */
    char *pattern;              /* its name, or NULL */
    int page;                   /* of the pattern, from 0 */
    int n_pages;
} QcLineEvent;

QcLineEvent *qc_line_event_new(const QcEvent *event);
void qc_line_event_free(QcLineEvent *event);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcLineEvent, qc_line_event_free)
