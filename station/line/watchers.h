/* The machine's observers, and the order in which they are told. */
#pragma once

#include "station/line/machine.h"

typedef struct QcWatchers QcWatchers;

QcWatchers *qc_watchers_new(const QcMachineStatus *status);
void qc_watchers_free(QcWatchers *watchers);

void qc_watchers_add(QcWatchers *watchers, const QcMachineObserver *observer, gpointer data);
void qc_watchers_remove(QcWatchers *watchers, gpointer data);

/* A change that an observer causes is told once all have heard of the one before. */
void qc_watchers_tell_change(QcWatchers *watchers);
void qc_watchers_tell_event(QcWatchers *watchers, const QcLineEvent *event);
/* Tells of a change afterwards, unless @result is repeated. */
void qc_watchers_tell_result(QcWatchers *watchers, guint64 ticket, const QcLineResult *result);
