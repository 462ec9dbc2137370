#include "station/approval/qualification.h"

#include "criteria/quantity.h"
#include "station/field.h"

static gboolean
clean_optional(const char *what, const char *text, int max_length, char **clean, GError **error)
{
    *clean = text != NULL ? qc_field_clean(what, text, max_length, error) : NULL;
    return text == NULL || *clean != NULL;
}

static const QcLimit *
find_item(const QcPart *part, const char *name, GError **error)
{
    const QcLimit *limit = qc_part_get_limit(part, name);

    if (limit == NULL)
        qc_fail(error, QC_ERROR_INPUT,
                "%s has no qualification item '%s'; 'lcdqc lot show' lists them", part->number,
                name);
    else if (!limit->qualification)
        qc_fail(error, QC_ERROR_INPUT,
                "%s is measured on every unit and cannot be typed in; use 'lcdqc test'", name);
    else
        return limit;
    return NULL;
}

/* Sets the value and result of @figure, and returns its item. */
static const QcLimit *
judge(const QcPart *part, const char *text, QcFigure *figure, GError **error)
{
    g_autofree char *clean = qc_field_clean("figure", text, QC_MAX_REMARK_LENGTH, error);
    char *equals = clean != NULL ? strchr(clean, '=') : NULL;
    const QcLimit *limit;

    if (clean == NULL)
        return NULL;
    if (equals == NULL) {
        qc_fail(error, QC_ERROR_INPUT,
                "'%s' is not NAME=VALUE; write the unit with the value, as in wavelength=571nm",
                clean);
        return NULL;
    }
    *equals = '\0';
    limit = find_item(part, g_strchomp(clean), error);
    if (limit == NULL)
        return NULL;
    if (!qc_quantity_parse(g_strchug(equals + 1), limit->unit, &figure->value, error)) {
        g_prefix_error(error, "%s: ", limit->name);
        return NULL;
    }
    if (qc_range_is_open(&limit->range))
        figure->result = QC_ITEM_RECORDED;
    else
        figure->result =
            qc_range_contains(&limit->range, figure->value) ? QC_ITEM_PASSED : QC_ITEM_FAILED;
    return limit;
}

static gboolean
store_figures(QcDb *db, const QcLot *lot, const char *const *texts, QcFigure figure, GError **error)
{
    g_autoptr(QcPart) part = qc_db_get_lot_part(db, lot, error);
    g_autoptr(QcTransaction) transaction =
        part != NULL ? qc_db_begin(db, QC_TRANSACTION_DURABLE, error) : NULL;
    g_autoptr(GHashTable) seen = g_hash_table_new(NULL, NULL);
    char *correction = figure.correction;

    if (transaction == NULL)
        return FALSE;
    for (; *texts != NULL; texts++) {
        const QcLimit *limit = judge(part, *texts, &figure, error);

        if (limit == NULL)
            return FALSE;
        /* Figures that are given together must not supersede each other. */
        figure.correction = g_hash_table_add(seen, (gpointer)limit) ? correction : NULL;
        if (!qc_db_add_figure(db, lot, limit, &figure, error))
            return FALSE;
    }
    return qc_transaction_commit(transaction, error);
}

QcLotStatus *
qc_lot_qualify(QcStation *station, const QcQualifyRequest *request, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_find(station, request->lot, error);
    g_autofree char *recorded_by = g_strdup(qc_station_get_operator(station));
    g_autofree char *serial = NULL;
    g_autofree char *method = NULL;
    g_autofree char *correction = NULL;

    if (lot == NULL ||
        !clean_optional("serial", request->serial, QC_MAX_NAME_LENGTH, &serial, error) ||
        !clean_optional("method", request->method, QC_MAX_REMARK_LENGTH, &method, error) ||
        !clean_optional("reason", request->correction, QC_MAX_REMARK_LENGTH, &correction, error))
        return NULL;

    if (correction != NULL) {
        g_autofree char *act = g_strdup_printf("correct figures of lot %s", lot->name);

        g_free(recorded_by);
        recorded_by = qc_authority_approve(station, request->credentials, act, error);
        if (recorded_by == NULL)
            return NULL;
    }

    const QcFigure shared = {
        .serial = serial,
        .method = method,
        .correction = correction,
        .recorded_by = recorded_by,
        .recorded_at = g_get_real_time(),
    };

    if (!store_figures(qc_station_get_db(station, NULL), lot, request->figures, shared, error))
        return NULL;
    return qc_lot_get_status(station, lot->name, error);
}
