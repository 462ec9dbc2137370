/* What a step works with. A step starts out passed and says otherwise through the calls below. */
#pragma once

#include "station/sequence.h"

#define QC_MS_TO_NS(ms) ((gint64)(ms)*1000000)

/* How much of the module is left to test. Each state rules out more steps than the one before. */
typedef enum {
    QC_MODULE_WORKING,
    QC_MODULE_SILENT, /* init failed; only the pin test can say more */
    QC_MODULE_UNUSABLE,
} QcModuleState;

typedef struct {
    QcBench *bench;
    const QcPart *part;
    QcVisual visual;
    const QcClient *client;
    GCancellable *cancellable;
    QcRun *run;
    const QcStepSpec *spec;
    QcStep *step;
    QcModuleState module;
    gboolean seated; /* there is evidence of a module in the socket */
    gboolean can_go_back;
    gboolean go_back;
} QcStepContext;

/* Returns FALSE with QC_ERROR_NO_ANSWER for a module that stops answering, or with any other error
 * for the station's own trouble. */
typedef gboolean (*QcStepFunc)(QcStepContext *context, GError **error);

gboolean qc_step_power_up(QcStepContext *context, GError **error);
gboolean qc_step_init(QcStepContext *context, GError **error);
gboolean qc_step_bus(QcStepContext *context, GError **error);
gboolean qc_step_memory(QcStepContext *context, GError **error);
gboolean qc_step_supply_current(QcStepContext *context, GError **error);
gboolean qc_step_backlight(QcStepContext *context, GError **error);
gboolean qc_step_luminance(QcStepContext *context, GError **error);
gboolean qc_step_flicker(QcStepContext *context, GError **error);
gboolean qc_step_pattern(QcStepContext *context, GError **error);
gboolean qc_step_appearance(QcStepContext *context, GError **error);

/* The first defect of the worst class gives the step its detail. */
void qc_step_fail(QcStepContext *context, QcClass defect_class, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Ends the step with a verdict that is neither pass nor fail, unless it has failed already. */
void qc_step_leave(QcStepContext *context, QcStepVerdict verdict, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* Whether the bench has an instrument for @role; if not, the step is left as not run. */
gboolean qc_step_needs(QcStepContext *context, QcRole role);
gboolean qc_step_read(QcStepContext *context, QcRole role, double *value, GError **error);

/* Keeps a reading and judges it by @limit. @point may be NULL. */
void qc_step_record(QcStepContext *context, const QcLimit *limit, const char *point, double value);
/* Reads the instrument of @role and records it against the part's limit of that name. */
gboolean qc_step_measure(QcStepContext *context, QcRole role, const char *limit, const char *point,
                         GError **error);

gboolean qc_step_show(QcStepContext *context, const QcPattern *pattern, GError **error);
/* Shows the first page of a pattern, and waits @settle_ns. */
gboolean qc_step_show_named(QcStepContext *context, const char *name, gint64 settle_ns,
                            GError **error);

/* Puts a question to whoever judges the glass. */
gboolean qc_step_ask(QcStepContext *context, QcQuestion *question, QcAnswer *answer,
                     GError **error);
/* Fails with a station error unless something or someone shows that a module is in the socket. */
gboolean qc_step_confirm_seated(QcStepContext *context, const char *symptom, GError **error);

void qc_step_emit(const QcStepContext *context, QcEvent event);
