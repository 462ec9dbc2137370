/* The machine's hands: all its work that has to wait for the bench or the database. Call it from
 * the main loop, which is also where it calls back. */
#pragma once

#include "station/line/notes.h"
#include "station/line/opening.h"

typedef struct QcRunner QcRunner;

typedef struct {
    void (*event)(const QcLineEvent *event, gpointer data);
    /* @question lives until qc_runner_answer() or qc_runner_abort(). */
    void (*question)(const QcQuestion *question, gpointer data);
    /* @trouble is as from qc_line_test_unit(), or NULL. */
    void (*tested)(QcLineResult *result, const GError *trouble, gpointer data);
    void (*recalled)(guint64 ticket, const QcLineResult *result, gpointer data);
    /* @trouble is NULL if the bench is back. */
    void (*reconnected)(const GError *trouble, gpointer data);
    void (*lost_note)(const GError *trouble, gpointer data);
} QcRunnerEars;

/* Waits until the bench is taken. */
QcRunner *qc_runner_new(const QcMachineConfig *config, const QcRunnerEars *ears, gpointer data,
                        QcLineOpening *opening, GError **error);
void qc_runner_free(QcRunner *runner);

/* One at a time. The lot and serial of @start are clean. */
void qc_runner_test(QcRunner *runner, const QcStart *start);
/* Takes what @answer points to. */
void qc_runner_answer(QcRunner *runner, const QcAnswer *answer);
void qc_runner_abort(QcRunner *runner);

/* If the key of @start is stored, sets @known and reads its result back under @ticket. */
gboolean qc_runner_recall(QcRunner *runner, const QcStart *start, guint64 ticket, gboolean *known,
                          GError **error);
void qc_runner_note(QcRunner *runner, QcNoteStore store, gint64 run_id, const char *controller);
void qc_runner_reconnect(QcRunner *runner);

QcStation *qc_runner_get_records(QcRunner *runner);
