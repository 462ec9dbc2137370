#include "station/life/preview.h"

#include "station/approval/part-change.h"
#include "station/field.h"
#include "station/input/receiving.h"
#include "station/life/delivery.h"
#include "station/life/notices.h"
#include "station/life/pick.h"

#define CURVE_STEPS 100

void
qc_lot_preview_free(QcLotPreview *preview)
{
    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++)
        g_free(preview->mistakes[field]);
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        g_clear_pointer(&preview->curves[c], g_array_unref);
    g_clear_pointer(&preview->existing, qc_lot_free);
    g_clear_pointer(&preview->part, qc_part_free);
    g_clear_pointer(&preview->picks, g_array_unref);
    qc_severity_preview_free(preview->severity);
    qc_criteria_change_free(preview->criteria_change);
    g_strfreev(preview->notices);
    g_free(preview);
}

/* Uses up *@mistake, which may be NULL. */
static void
blame(QcLotPreview *preview, QcLotField field, GError **mistake)
{
    if (*mistake != NULL && preview->mistakes[field] == NULL)
        preview->mistakes[field] = g_utf8_make_valid((*mistake)->message, -1);
    g_clear_error(mistake);
}

static gboolean
check_name(const char *what, const char *text, GError **error)
{
    g_autofree char *clean =
        text != NULL ? qc_field_clean(what, text, QC_MAX_NAME_LENGTH, error) : NULL;

    return text == NULL || clean != NULL;
}

static gboolean
check_request(const QcLotRequest *request, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_new();
    QcScheme scheme = {0};

    return check_name("lot name", request->name, error) &&
           check_name("supplier", request->supplier, error) &&
           qc_lot_describe_delivery(lot, request, error) &&
           qc_plan_choice_apply(&request->plan, &scheme, error);
}

/* Adds one field at a time and leaves out what is refused, so that each refusal has its field. */
static QcLotRequest
read_sound_fields(QcLotPreview *preview, const QcLotForm *form)
{
    QcLotRequest sound = {.plan.one_sample_size = form->one_sample_size};

    for (QcLotField field = 0; field < QC_N_LOT_FIELDS; field++) {
        QcLotRequest tried = sound;
        GError *mistake = NULL;

        if (qc_lot_form_read_field(form, field, &tried, &mistake) &&
            check_request(&tried, &mistake))
            sound = tried;
        blame(preview, field, &mistake);
    }
    return sound;
}

static void
load_part(QcLotPreview *preview, QcLotRequest request, const char *scan)
{
    GError *mistake = NULL;
    g_autoptr(QcLabel) label = scan != NULL ? qc_label_parse(scan, &mistake) : NULL;

    if (mistake == NULL && (label == NULL || qc_lot_request_take_label(&request, label, &mistake)))
        preview->part = qc_station_load_part(request.part, &mistake);
    blame(preview, QC_LOT_FIELD_PART, &mistake);
}

static gboolean
is_plan_typed_well(const QcLotPreview *preview, const QcLotForm *form)
{
    for (QcLotField field = QC_LOT_FIELD_SAMPLING; field < QC_N_LOT_FIELDS; field++) {
        if (preview->mistakes[field] != NULL || qc_lot_form_lacks(form, field))
            return FALSE;
    }
    return TRUE;
}

static gboolean
apply_history(QcLotPreview *preview, QcStation *station, const QcLot *lot, const char *supplier,
              GError **error)
{
    const QcScheme scheme = preview->has_plan ? preview->plan.scheme : preview->part->scheme;
    GError *mistake = NULL;

    preview->severity = qc_severity_preview(station, supplier, preview->part->number, &scheme,
                                            lot->resubmits_id != 0, error);
    if (preview->severity == NULL)
        return FALSE;
    preview->has_plan = preview->has_plan && preview->severity->refusal == NULL &&
                        qc_plan_look_up(&preview->plan, &scheme, preview->plan.lot_size,
                                        preview->severity->severity, &mistake);
    blame(preview, QC_LOT_FIELD_SAMPLING, &mistake);
    return TRUE;
}

static void
work_out_plan(QcLotPreview *preview, QcLot *lot)
{
    const QcPlan *plan = &preview->plan;
    const QcRiskModel model = qc_risk_get_default_model(plan);
    QcLotProgress untested = {&(QcSample){0}};
    gboolean takes_all = TRUE;

    preview->needs_approval |= !qc_scheme_equal(&plan->scheme, &preview->part->scheme);
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        preview->curves[c] = qc_risk_get_curve(plan, c, model, CURVE_STEPS);
        preview->risks[c] = qc_risk_summarise(plan, c, model);
        takes_all &= qc_plan_get_inspect(plan, c, 0) == plan->lot_size;
    }
    lot->plan = *plan;
    if (!takes_all)
        preview->picks = qc_lot_pick(&(QcLotStatus){lot, &untested}, &(QcPickRequest){0}, NULL);
}

/* Another supplier's lot of that name, or a cancelled one, is not in the way. */
static QcLot *
find_existing(QcStation *station, const QcLotRequest *request)
{
    g_autofree char *name = g_strjoin("@", request->name, request->supplier, NULL);
    g_autoptr(QcLot) lot = qc_lot_find(station, name, NULL);

    return lot != NULL && !lot->cancelled ? g_steal_pointer(&lot) : NULL;
}

static gboolean
look_for_doubts(QcLotPreview *preview, QcDb *db, const QcLot *lot, GError **error)
{
    if (!qc_part_change_find(db, preview->part, &preview->criteria_change, error))
        return FALSE;
    preview->needs_approval =
        preview->criteria_change != NULL && preview->criteria_change->approval_id == 0;
    preview->notices = qc_lot_list_notices(db, lot, preview->part->number, error);
    return preview->notices != NULL;
}

QcLotPreview *
qc_lot_preview(QcStation *station, const QcLotForm *form, GError **error)
{
    g_autoptr(QcLotPreview) preview = g_new0(QcLotPreview, 1);
    g_autoptr(QcLot) lot = qc_lot_new();
    const QcLotRequest request = read_sound_fields(preview, form);
    GError *mistake = NULL;

    if (qc_station_get_db(station, error) == NULL ||
        !qc_station_is_simulated(station, &lot->simulated, error) ||
        !qc_lot_describe_delivery(lot, &request, error))
        return NULL;
    if (request.name != NULL)
        preview->existing = find_existing(station, &request);
    if (request.part != NULL)
        load_part(preview, request, form->label);
    if (preview->part == NULL)
        return g_steal_pointer(&preview);

    lot->supplier = g_strdup(request.supplier);
    lot->plan.lot_size = request.size;
    qc_lot_link_resubmission(lot, station, preview->part, request.resubmits, &mistake);
    blame(preview, QC_LOT_FIELD_RESUBMITS, &mistake);
    if (!look_for_doubts(preview, qc_station_get_db(station, NULL), lot, error))
        return NULL;
    preview->has_plan = request.size != 0 && is_plan_typed_well(preview, form) &&
                        qc_lot_choose_plan(&preview->plan, preview->part, &request, &mistake);
    blame(preview, QC_LOT_FIELD_SAMPLING, &mistake);
    if (request.supplier != NULL && !apply_history(preview, station, lot, request.supplier, error))
        return NULL;
    if (preview->has_plan)
        work_out_plan(preview, lot);
    return g_steal_pointer(&preview);
}
