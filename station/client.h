/* How the engine talks to whoever runs it: a terminal, the operator app or a line controller.
 * Both callbacks run in the engine's thread, and what they are handed lives only for the call. */
#pragma once

#include "criteria/defects/finding.h"
#include "db/runs.h"
#include "station/patterns/pattern.h"

#define QC_MAX_COUNT 9

typedef enum {
    QC_EVENT_RUN_STARTED, /* the run is stored, and power is about to be applied */
    QC_EVENT_STEP_STARTED,
    QC_EVENT_READING,
    QC_EVENT_PATTERN, /* the pattern is on the glass; never sent for the dots of a blind check */
    QC_EVENT_STEP_ENDED,
    QC_EVENT_VERDICT, /* the verdict is on disk, and the bench is safe */
} QcEventKind;

typedef struct {
    QcEventKind kind;
    const QcRun *run;
    const QcPart *part;
    const QcStep *step; /* NULL before the first and after the last */
    const QcMeasurement *measurement;
    const QcPattern *pattern;
} QcEvent;

typedef enum {
    QC_QUESTION_SEATED,     /* nothing shows that a module is in the socket; is one? */
    QC_QUESTION_PATTERN,    /* does the glass match? */
    QC_QUESTION_APPEARANCE, /* is the module free of defects? */
    QC_QUESTION_AIM,        /* is the photometer aimed at the mark? */
    QC_QUESTION_TOUCH,      /* is the stylus on the mark? */
    QC_QUESTION_READING,    /* what does the meter show? A yes comes with the value */
    /* The blind check: how many dots are lit? There is no pattern, and a yes comes with the count,
     * from 0 to QC_MAX_COUNT, as its value. A no leaves the unit incomplete. */
    QC_QUESTION_COUNT,
} QcQuestionKind;

typedef struct {
    QcQuestionKind kind;
    const char *text;
    const QcPart *part;
    const QcStep *step;
    const QcPattern *pattern; /* what the glass should show, or NULL */
    const char *unit;         /* of a reading */
    /* On the simulated bench, the glass as it is now and half a blink later; else NULL. */
    const QcPicture *simulated[2];
    gboolean can_go_back;
} QcQuestion;

typedef enum {
    QC_REPLY_NONE, /* nobody answers; a check by eye stays pending */
    QC_REPLY_YES,
    QC_REPLY_NO,
    QC_REPLY_BACK, /* show the previous pattern again */
} QcReply;

typedef struct {
    QcReply reply;
    QcClass defect_class; /* of a "no" on appearance; a pattern that is wrong is always major */
    char *remark;         /* what is wrong, or NULL; the engine frees it */
    double value;         /* a reading, in the question's unit, or a count */
    /* QcFinding, from qc_findings_new(), or NULL; the engine frees it. With a yes or a no on
     * a pattern or on appearance, the part's rules grade these. A no needs no class then; one that
     * it has stands for a further defect, which the remark describes. */
    GPtrArray *findings;
} QcAnswer;

static inline void
qc_answer_clear(QcAnswer *answer)
{
    g_clear_pointer(&answer->remark, g_free);
    g_clear_pointer(&answer->findings, g_ptr_array_unref);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(QcAnswer, qc_answer_clear)

/* Either callback may be NULL. */
typedef struct {
    void (*event)(const QcEvent *event, gpointer data);
    /* Blocks until there is an answer, or fails once @cancellable is cancelled. */
    gboolean (*ask)(const QcQuestion *question, QcAnswer *answer, gpointer data,
                    GCancellable *cancellable, GError **error);
    gpointer data;
} QcClient;

/* Who judges the glass. */
typedef enum {
    QC_VISUAL_ASK,  /* the client */
    QC_VISUAL_SKIP, /* nobody */
    QC_VISUAL_SIM,  /* the simulated inspector */
} QcVisual;

extern const char *const qc_visual_names[];
