/* What a line controller is told. The numbers and names are sent as they are, so they are only ever
 * added to. */
#pragma once

#include "criteria/error.h"

typedef enum {
    QC_LINE_STATE_READY = 1,
    QC_LINE_STATE_BUSY = 2,
    QC_LINE_STATE_WAITING = 3, /* busy, and a question is open */
    QC_LINE_STATE_VALID = 4,   /* a result is held until it is acknowledged */
    QC_LINE_STATE_FAULT = 5,
} QcLineState;

/* Of several faults, the one with the lowest number is told. */
typedef enum {
    QC_FAULT_NONE = 0,
    QC_FAULT_INTERLOCK = 1,     /* ends when the interlock closes */
    QC_FAULT_BENCH = 2,         /* an instrument or the bench is lost; ends when it is back */
    QC_FAULT_STORAGE = 3,       /* this one and those below hold until they are cleared */
    QC_FAULT_WATCHDOG = 4,      /* the controller's heartbeat stopped */
    QC_FAULT_LIKE_FAILURES = 5, /* units in a row failed alike, as with a worn socket */
    QC_FAULT_IO = 6,            /* the discrete lines cannot be read or set */
} QcFault;

#define QC_N_FAULTS (QC_FAULT_IO + 1)

/* Why a command was not carried out: the codes of QC_REFUSAL. */
typedef enum {
    QC_REFUSAL_NONE = 0,
    QC_REFUSAL_NOT_IN_CONTROL = 1,
    QC_REFUSAL_BUSY = 2,
    QC_REFUSAL_UNACKNOWLEDGED = 3,
    QC_REFUSAL_FAULT = 4,
    QC_REFUSAL_UNKNOWN_LOT = 5,
    QC_REFUSAL_LOT_CLOSED = 6,
    QC_REFUSAL_BAD_SERIAL = 7,
    QC_REFUSAL_BAD_REQUEST = 8,  /* any other bad input */
    QC_REFUSAL_KEY_CONFLICT = 9, /* the key was used for another lot or serial */
    QC_REFUSAL_NO_QUESTION = 10, /* that question is not open */
    QC_REFUSAL_STATION = 11,     /* the bench or the database failed, and there is no verdict */
    QC_REFUSAL_ABORTED = 12,     /* stopped before the run was stored */
} QcRefusal;

/* What became of a unit's checks by eye. Pending outranks waived, and waived outranks answered. */
typedef enum {
    QC_VISUAL_OUTCOME_NONE = 0, /* the part has none, or the run did not come to them */
    QC_VISUAL_OUTCOME_ANSWERED = 1,
    QC_VISUAL_OUTCOME_PENDING = 2,
    QC_VISUAL_OUTCOME_WAIVED = 3,
} QcVisualOutcome;

/* Each by its number. */
extern const char *const qc_line_state_names[];
extern const char *const qc_fault_names[];
extern const char *const qc_refusal_names[];
extern const char *const qc_visual_outcome_names[];

#define QC_REFUSAL (qc_refusal_quark())

GQuark qc_refusal_quark(void);

/* Sets @error and returns FALSE. */
gboolean qc_refuse(GError **error, QcRefusal refusal, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* For an error of any domain; QC_REFUSAL_NONE for NULL. */
QcRefusal qc_refusal_from_error(const GError *error);
