/* What a step works with. A step starts out passed and says otherwise through the calls below. */
#pragma once

#include "station/diagnosis/circuits.h"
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
    GPtrArray *findings; /* as in QcSequenceSetup */
    const QcApprovedSample *approved;
    const QcClient *client;
    GCancellable *cancellable;
    QcRun *run;
    QcRunDraw draw;
    QcStepStore store;
    gpointer store_data;  /* for both */
    guint n_marks_stored; /* of this step, before it has ended */
    const QcStepSpec *spec;
    QcStep *step;
    QcModuleState module;
    gboolean seated; /* there is evidence of a module in the socket */
    gint64 lit_since_ns;
    const char *settled;   /* the pattern that the glass has settled on, or NULL */
    gboolean flickers;     /* so that one reading of the light will not do */
    gboolean out_of_range; /* a meter could not read this defective unit, which ended the run */
    gboolean can_go_back;
    gboolean go_back;
    gboolean cut_off; /* the power went off between two steps, for a stop */
    gboolean blind_check;
    gboolean miscounted; /* the blind check was not passed, so no answer is to be trusted */
} QcStepContext;

/* Returns FALSE with QC_ERROR_NO_ANSWER for a module that stops answering, with QC_ERROR_UNREADABLE
 * for a step that cannot be run here, with QC_ERROR_RANGE for a reading that a meter cannot give,
 * or with any other error for the station's own trouble. */
typedef gboolean (*QcStepFunc)(QcStepContext *context, GError **error);

gboolean qc_step_power_up(QcStepContext *context, GError **error);
gboolean qc_step_init(QcStepContext *context, GError **error);
gboolean qc_step_bus(QcStepContext *context, GError **error);
gboolean qc_step_memory(QcStepContext *context, GError **error);
gboolean qc_step_supply_current(QcStepContext *context, GError **error);
gboolean qc_step_backlight(QcStepContext *context, GError **error);
gboolean qc_step_luminance(QcStepContext *context, GError **error);
gboolean qc_step_flicker(QcStepContext *context, GError **error);
gboolean qc_step_status(QcStepContext *context, GError **error);
gboolean qc_step_identity(QcStepContext *context, GError **error);
gboolean qc_step_vop(QcStepContext *context, GError **error);
gboolean qc_step_reverse_current(QcStepContext *context, GError **error);
gboolean qc_step_uniformity(QcStepContext *context, GError **error);
gboolean qc_step_contrast_ratio(QcStepContext *context, GError **error);
gboolean qc_step_crosstalk(QcStepContext *context, GError **error);
gboolean qc_step_colour(QcStepContext *context, GError **error);
gboolean qc_step_touch_resistance(QcStepContext *context, GError **error);
gboolean qc_step_touch_linearity(QcStepContext *context, GError **error);
gboolean qc_step_pattern(QcStepContext *context, GError **error);
gboolean qc_step_appearance(QcStepContext *context, GError **error);

/* Ends a pattern step with the blind check, if that is asked for and due. */
gboolean qc_step_check_blind(QcStepContext *context, GError **error);

/* The first defect of the worst class gives the step its detail. */
void qc_step_fail(QcStepContext *context, QcClass defect_class, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Adds the pins of @circuit to the detail of a step that has failed. */
void qc_step_point_to(QcStepContext *context, QcCircuit circuit);
/* Ends the step with a verdict that is neither pass nor fail, unless it has failed already. */
void qc_step_leave(QcStepContext *context, QcStepVerdict verdict, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* What @part is tested at on a supply's role. FALSE where it does without that supply. */
gboolean qc_step_get_setting(const QcPart *part, QcRole role, double *volts, double *limit_ma);
/* Does nothing where the bench leaves the supply to something that the station does not control. */
gboolean qc_step_switch_on(QcStepContext *context, QcRole role, GError **error);
gboolean qc_step_switch_off(QcStepContext *context, QcRole role, GError **error);
/* Waits out what is left of the bench's warm-up time. */
gboolean qc_step_warm_up(QcStepContext *context, GError **error);

/* Refuse a meter whose step is over a tenth of a limit. A limit of NAN or 0 asks nothing. */
gboolean qc_step_check_resolution(const QcInstrument *meter, double limit, const char *what,
                                  GError **error);
gboolean qc_step_check_meter(const QcInstrument *meter, const QcLimit *limit, GError **error);

gboolean qc_step_ask_number(QcStepContext *context, const char *text, const char *unit,
                            double *value, GError **error);
/* With gain and offset applied. */
gboolean qc_step_read(QcStepContext *context, QcRole role, double *value, GError **error);

/* The value that the step recorded last. */
double qc_step_get_last_reading(const QcStepContext *context);
/* Keeps a reading and judges it by @limit. @point may be NULL. */
void qc_step_record(QcStepContext *context, const QcLimit *limit, const char *point, double value);
void qc_step_judge(QcStepContext *context, const char *limit, const char *point, double value);
/* Keeps a reading that has no limit, as evidence for one that is computed from it. */
void qc_step_note(QcStepContext *context, const char *name, const char *point, double value,
                  const char *unit);
/* Reads the instrument of @role and records it against the part's limit of that name. */
gboolean qc_step_measure(QcStepContext *context, QcRole role, const char *limit, const char *point,
                         GError **error);

gboolean qc_step_show(QcStepContext *context, const QcPattern *pattern, GError **error);
/* Shows the first page of a pattern, and waits @settle_ns. */
gboolean qc_step_show_named(QcStepContext *context, const char *name, gint64 settle_ns,
                            GError **error);

/* Shows a pattern, whose @name is static, once the glass and the backlight have settled on it. */
gboolean qc_step_show_for_light(QcStepContext *context, const char *name, GError **error);

/* Marks a dot of the glass and has someone aim at it or touch it. */
gboolean qc_step_guide(QcStepContext *context, QcQuestionKind kind, const char *text, int x, int y,
                       GError **error);
/* Puts a question to whoever judges the glass. */
gboolean qc_step_ask(QcStepContext *context, QcQuestion *question, QcAnswer *answer,
                     GError **error);
/* Fails with a station error unless something or someone shows that a module is in the socket. */
gboolean qc_step_confirm_seated(QcStepContext *context, const char *symptom, GError **error);

void qc_step_emit(const QcStepContext *context, QcEvent event);
