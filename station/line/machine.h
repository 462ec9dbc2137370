/* The one state machine behind every line interface. It keeps the bench and runs units in a thread
 * of its own. Call it from the main loop only; no call waits for the bench.
 *
 * A controller is a name that is unique to it and fit for a message: "modbus 10.0.0.7:50112". The
 * first to give a command takes control, and keeps it until it is released. Commands fail with
 * errors of the domain QC_REFUSAL. */
#pragma once

#include "station/line/event.h"
#include "station/line/result.h"
#include "station/station.h"

#define QC_MAX_KEY_LENGTH 128

typedef struct QcMachine QcMachine;

typedef struct {
    const char *db_path; /* these three as for qc_station_new() */
    const char *bench;
    const char *operator_name;
    /* For starts that do not say: one of qc_visual_names; or NULL, which is "sim" on the simulated
     * bench and "skip" on a real one. */
    const char *visual;
    const char *const *sim_faults; /* for starts that name none; NULL-terminated, or NULL */
    guint answer_deadline_ms;      /* for each question; over 0 */
    guint like_failures;           /* this many in a row raise a fault; 0 for never */
    guint reconnect_ms;            /* between tries to get a lost bench back; 0 for the default */
} QcMachineConfig;

/* Takes the bench, and restores the run counter, an unacknowledged result and the count of like
 * failures; this call does wait. Bad input, a bad database and a bench that another process holds
 * are errors. An instrument that does not answer is not: the machine then starts with
 * QC_FAULT_BENCH. */
QcMachine *qc_machine_new(const QcMachineConfig *config, GError **error);
/* Aborts a run and waits until it is stored and the bench is safe. Observers are told nothing. */
void qc_machine_free(QcMachine *machine);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(QcMachine, qc_machine_free)

typedef struct {
    QcLineState state;
    QcFault fault; /* may stand in any state but ready; the fault state follows busy and valid */
    const char *fault_detail; /* "" without a fault */
    const char *controller;   /* or NULL */
    gboolean simulated;
    gint64 counter; /* of the latest run with a verdict; 0 before the first */

    guint64 ticket;  /* of the start under way, or 0; the three below go with it */
    const char *lot; /* or NULL */
    const char *serial;
    int step_position; /* from 0, or -1 */

    const QcQuestion *question; /* while waiting, else NULL */
    guint question_number;      /* of that question: counts from 1 to 65535 and round; else 0 */
    guint answer_deadline_ms;

    /* The latest, acknowledged or not. NULL from a start until its result, and after a start that
     * was refused at once while no result was held. */
    const QcLineResult *result;
} QcMachineStatus;

/* The pointer lasts as long as the machine; what it points to, until the next change. */
const QcMachineStatus *qc_machine_get_status(const QcMachine *machine);

/* The main loop's own station, for short reads. Its database is open and its bench file loaded;
 * it does not hold the bench. */
QcStation *qc_machine_get_records(QcMachine *machine);

/* Any member may be NULL. The status is up to date in each. They are called from the main loop,
 * never from within a command, except for changed(). They may give commands, and may not add or
 * remove observers. */
typedef struct {
    /* Anything in the status but step_position. For a run's end, it follows result(). */
    void (*changed)(const QcMachineStatus *status, gpointer data);
    /* Never QC_EVENT_VERDICT. */
    void (*event)(guint64 ticket, const QcLineEvent *event, gpointer data);
    /* Exactly once for each ticket. One that is repeated is news only to whoever asked for it. */
    void (*result)(guint64 ticket, const QcLineResult *result, gpointer data);
} QcMachineObserver;

/* @observer is static. */
void qc_machine_add_observer(QcMachine *machine, const QcMachineObserver *observer, gpointer data);
void qc_machine_remove_observer(QcMachine *machine, gpointer data);

/* Every command that takes a controller does this first. Having control already is no error. */
gboolean qc_machine_take_control(QcMachine *machine, const char *controller, GError **error);
/* Does nothing unless @controller has it. A run goes on, and the next controller may answer it. */
void qc_machine_release_control(QcMachine *machine, const char *controller);

typedef struct {
    const char *lot;
    const char *serial;       /* NULL or empty is refused, unless... */
    gboolean generate_serial; /* ...this is set */
    const char *key;          /* or NULL */
    const char *visual; /* "ask" puts questions to the controller; NULL for the configured mode */
    const char *const *sim_faults; /* NULL-terminated, or NULL */
    const char *retest_reason;     /* or NULL */
    /* Hold the result as valid until it is acknowledged, across a restart if it has a run. */
    gboolean hold_result;
} QcStart;

/* Returns a ticket, or 0 for a start that is refused at once. A refusal that needs the database,
 * such as an unknown lot, comes as the ticket's result.
 *
 * A key that is known needs neither control nor the ready state, and changes no state: it gets the
 * ticket of its run if that is under way, and else a new ticket for the stored result. */
guint64 qc_machine_start(QcMachine *machine, const char *controller, const QcStart *start,
                         GError **error);
/* For a controller in control that waits for a held result even after a start that is refused at
 * once. Holds @refusal as that result; a unit that is under test or held keeps its own, which is
 * then held. Either way nobody starts another unit before it is acknowledged. */
void qc_machine_hold_refusal(QcMachine *machine, const GError *refusal);
/* Without a held result, it does nothing. */
gboolean qc_machine_acknowledge(QcMachine *machine, const char *controller, GError **error);
/* Copies @answer, which is a yes, a no, or QC_REPLY_NONE to leave the check pending at once. A no
 * on appearance needs a class or findings, and a yes on a reading a finite value. */
gboolean qc_machine_answer(QcMachine *machine, const char *controller, guint question_number,
                           const QcAnswer *answer, GError **error);
/* Anyone may. Returns whether a run was under way; its result follows as usual. */
gboolean qc_machine_abort(QcMachine *machine);

/* Clears the faults that hold, and tries a lost bench at once. One whose cause lasts stays. */
gboolean qc_machine_clear_fault(QcMachine *machine, const char *controller, GError **error);
/* For QC_FAULT_WATCHDOG and QC_FAULT_IO. Aborts a run. */
void qc_machine_raise_fault(QcMachine *machine, QcFault fault, const char *detail);
/* It starts out closed. Opening it aborts a run, which cuts the power, and refuses starts. */
void qc_machine_set_interlock(QcMachine *machine, gboolean closed);
