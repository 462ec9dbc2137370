#include "station/severity.h"

#include "db/progress.h"
#include "station/field.h"

void
qc_severity_preview_free(QcSeverityPreview *preview)
{
    if (preview == NULL)
        return;
    qc_standing_free(preview->standing);
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        g_free(preview->reasons[c]);
    g_free(preview->refusal);
    g_free(preview);
}

QcSwitchStanding *
qc_severity_get_standing(QcStation *station, const char *supplier, const char *part_number,
                         const QcScheme *scheme, GError **error)
{
    g_autofree char *clean = qc_field_clean("supplier", supplier, QC_MAX_NAME_LENGTH, error);
    QcDb *db = clean != NULL ? qc_station_get_db(station, error) : NULL;
    gboolean simulated;

    if (db == NULL || !qc_station_is_simulated(station, &simulated, error))
        return NULL;
    return qc_db_get_standing(db, clean, part_number, simulated, scheme, error);
}

static char *
describe_refusal(const QcSwitchStanding *standing, QcClass defect_class)
{
    g_autofree char *supplier = g_shell_quote(standing->supplier);

    return g_strdup_printf("inspection of %s from %s is discontinued for %s defects (%s); after "
                           "corrective action, a supervisor runs: lcdqc supplier resume %s --part "
                           "%s --reason TEXT",
                           standing->part_number, standing->supplier, qc_class_names[defect_class],
                           standing->classes[defect_class].state.reason, supplier,
                           standing->part_number);
}

static void
preview_class(QcSeverityPreview *preview, QcClass c, const QcScheme *scheme, gboolean resubmitted)
{
    const QcClassStanding *standing = &preview->standing->classes[c];
    const char *reason = qc_switch_state_get_reason(&standing->state);
    gboolean offered = FALSE;

    if (standing->state.discontinued && preview->refusal == NULL)
        preview->refusal = describe_refusal(preview->standing, c);
    if (!qc_sampling_uses_tables(scheme->sampling)) {
        reason = "a fixed or 100 % plan does not switch";
    } else if (resubmitted && standing->state.severity == QC_SEVERITY_REDUCED) {
        reason = "a resubmitted lot is never inspected on reduced";
    } else {
        preview->severity[c] = standing->state.severity;
        offered = standing->offered && !resubmitted;
    }
    preview->offered |= offered;
    preview->reasons[c] = g_strconcat(
        standing->state.discontinued ? "inspection is discontinued, so no unit can be tested: "
                                     : "",
        reason, offered ? "; reduced is on offer, and needs a supervisor's consent" : NULL, NULL);
}

/* Takes @standing, which may be NULL after an error. */
static QcSeverityPreview *
make_preview(QcSwitchStanding *standing, const QcScheme *scheme, gboolean resubmitted)
{
    QcSeverityPreview *preview;

    if (standing == NULL)
        return NULL;
    preview = g_new0(QcSeverityPreview, 1);
    preview->standing = standing;
    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--)
        preview_class(preview, c, scheme, resubmitted);
    return preview;
}

QcSeverityPreview *
qc_severity_preview(QcStation *station, const char *supplier, const char *part_number,
                    const QcScheme *scheme, gboolean resubmitted, GError **error)
{
    return make_preview(qc_severity_get_standing(station, supplier, part_number, scheme, error),
                        scheme, resubmitted);
}

QcSeverityPreview *
qc_severity_apply(QcStation *station, const char *supplier, const char *part_number,
                  gboolean resubmitted, QcPlan *plan, GError **error)
{
    const QcScheme scheme = plan->scheme;
    g_autoptr(QcSeverityPreview) preview =
        qc_severity_preview(station, supplier, part_number, &scheme, resubmitted, error);

    if (preview == NULL)
        return NULL;
    if (preview->refusal != NULL) {
        qc_fail(error, QC_ERROR_INPUT, "%s", preview->refusal);
        return NULL;
    }
    if (!qc_plan_look_up(plan, &scheme, plan->lot_size, preview->severity, error))
        return NULL;
    return g_steal_pointer(&preview);
}

static gboolean
give_reason(QcLot *lot, QcClass c, const char *reason)
{
    g_autofree char *before = lot->severity_reasons[c];

    lot->severity_reasons[c] =
        lot->plan_chosen_by == NULL
            ? g_strdup(reason)
            : g_strdup_printf("%s; %s chose this plan in place of the part's", reason,
                              lot->plan_chosen_by);
    /* Earlier versions name who chose the plan only here. */
    return before == NULL || !g_str_has_prefix(before, lot->severity_reasons[c]);
}

static gboolean
plan_again(QcDb *db, QcLot *lot, const char *part_number, gboolean *changed, char **refusal,
           GError **error)
{
    const QcScheme scheme = lot->plan.scheme;
    g_autoptr(QcSeverityPreview) preview = make_preview(
        qc_db_get_standing(db, lot->supplier, part_number, lot->simulated, &scheme, error), &scheme,
        lot->resubmits_id != 0);

    if (preview == NULL)
        return FALSE;
    *changed = FALSE;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        *changed |= lot->plan.classes[c].severity != preview->severity[c];
        *changed |= give_reason(lot, c, preview->reasons[c]);
    }
    *refusal = g_steal_pointer(&preview->refusal);
    return qc_plan_look_up(&lot->plan, &scheme, lot->plan.lot_size, preview->severity, error);
}

gboolean
qc_severity_assign(QcDb *db, QcLot *lot, const char *part_number, GError **error)
{
    g_autofree char *refusal = NULL;
    gboolean changed;

    return plan_again(db, lot, part_number, &changed, &refusal, error) &&
           (refusal == NULL || qc_fail(error, QC_ERROR_INPUT, "%s", refusal));
}

gboolean
qc_severity_follow_history(QcDb *db, QcLot *lot, char **refusal, GError **error)
{
    g_autoptr(QcLotProgress) progress = NULL;
    gboolean has_units, changed;

    *refusal = NULL;
    if (!qc_db_has_units(db, lot->id, &has_units, error))
        return FALSE;
    if (has_units || !qc_lot_is_open(lot))
        return TRUE;
    progress = qc_db_get_brief_progress(db, lot, NULL, error);
    /* A lot that a finding has rejected is itself part of the history. */
    if (progress == NULL || progress->rejected_by_finding)
        return progress != NULL;
    return plan_again(db, lot, lot->part_number, &changed, refusal, error) &&
           (!changed || qc_db_revise_plan(db, lot, error));
}
