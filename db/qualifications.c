#include "db/qualifications.h"

#include "db/query.h"

const char *const qc_item_result_names[] = {"not-measured", "recorded", "passed", "failed", NULL};
const char *const qc_item_result_titles[] = {"not measured", "recorded", "passed", "failed", NULL};

static gboolean
check_correction(QcDb *db, const QcLot *lot, const char *item, const char *serial, GError **error)
{
    const QcValue *key = QC_VALUES(QC_INT(lot->id), QC_TEXT(item), QC_TEXT(serial));
    gint64 n_earlier;

    if (!qc_db_select_int(db, "count-figures", key, &n_earlier, error))
        return FALSE;
    return n_earlier > 0 ||
           qc_fail(error, QC_ERROR_INPUT,
                   "lot '%s' has no figure for %s %s%s to correct; see 'lcdqc lot show'", lot->name,
                   item, serial != NULL ? "on " : "without a serial", serial != NULL ? serial : "");
}

gboolean
qc_db_add_figure(QcDb *db, const QcLot *lot, const QcLimit *limit, const QcFigure *figure,
                 GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    const QcRange *range = &limit->range;
    const QcValue *values = QC_VALUES(
        QC_INT(lot->id), QC_TEXT(limit->name), QC_TEXT(figure->serial), QC_REAL(figure->value),
        QC_TEXT(limit->unit), QC_REAL(range->min), QC_REAL(range->max),
        QC_BOOL(range->min_exclusive), QC_BOOL(range->max_exclusive), QC_TEXT(limit->clause),
        QC_TEXT(qc_item_result_names[figure->result]), QC_TEXT(figure->method),
        QC_TEXT(figure->correction), QC_TEXT(figure->recorded_by), QC_INT(figure->recorded_at));

    if (transaction == NULL || !qc_db_check_lot_is_open(db, lot->id, error))
        return FALSE;
    if (figure->correction != NULL &&
        !check_correction(db, lot, limit->name, figure->serial, error))
        return FALSE;
    return qc_db_insert(db, "add-figure", values, error) &&
           qc_transaction_commit(transaction, error);
}

static void
figure_free(gpointer data)
{
    QcFigure *figure = data;

    g_free(figure->serial);
    g_free(figure->method);
    g_free(figure->correction);
    g_free(figure->recorded_by);
    g_free(figure);
}

static void
item_free(gpointer data)
{
    QcItem *item = data;

    g_ptr_array_unref(item->figures);
    g_free(item);
}

static gboolean
read_figures(QcDb *db, const QcLot *lot, QcItem *item, GError **error)
{
    g_auto(QcQuery) query =
        qc_query_start(db, "list-figures", QC_VALUES(QC_INT(lot->id), QC_TEXT(item->limit->name)));

    while (qc_query_next(&query)) {
        QcFigure *figure = g_new0(QcFigure, 1);

        figure->serial = qc_query_dup(&query);
        figure->value = qc_query_real(&query);
        figure->result = qc_query_enum(&query, qc_item_result_names);
        figure->method = qc_query_dup(&query);
        figure->correction = qc_query_dup(&query);
        figure->recorded_by = qc_query_dup(&query);
        figure->recorded_at = qc_query_int(&query);
        figure->superseded = qc_query_int(&query);
        g_ptr_array_add(item->figures, figure);
        if (!figure->superseded)
            item->result = MAX(item->result, figure->result);
    }
    return qc_query_check(&query, error);
}

GPtrArray *
qc_db_list_items(QcDb *db, const QcLot *lot, const QcPart *part, GError **error)
{
    g_autoptr(GPtrArray) items = g_ptr_array_new_with_free_func(item_free);

    for (guint i = 0; i < part->limits->len; i++) {
        const QcLimit *limit = part->limits->pdata[i];

        if (!limit->qualification)
            continue;

        QcItem *item = g_new0(QcItem, 1);

        item->limit = limit;
        item->figures = g_ptr_array_new_with_free_func(figure_free);
        g_ptr_array_add(items, item);
        if (!read_figures(db, lot, item, error))
            return NULL;
    }
    return g_steal_pointer(&items);
}

char *
qc_qualification_summarise(const GPtrArray *items)
{
    int counts[QC_N_ITEM_RESULTS] = {0};
    GString *text = g_string_new(items->len == 0 ? "none in the part file" : "");

    for (guint i = 0; i < items->len; i++)
        counts[((const QcItem *)items->pdata[i])->result]++;
    for (int result = QC_N_ITEM_RESULTS - 1; result >= 0; result--) {
        if (counts[result] > 0)
            g_string_append_printf(text, "%s%d %s", text->len > 0 ? ", " : "", counts[result],
                                   qc_item_result_titles[result]);
    }
    return g_string_free(text, FALSE);
}

char *
qc_figure_describe(const QcFigure *figure, const QcLimit *limit)
{
    return g_strconcat(QC_NUMBER(figure->value), *limit->unit != '\0' ? " " : "", limit->unit,
                       figure->serial != NULL ? " on unit " : "", figure->serial, NULL);
}

char *
qc_item_describe_failure(const QcItem *item)
{
    const QcLimit *limit = item->limit;

    for (guint i = 0; i < item->figures->len; i++) {
        const QcFigure *figure = item->figures->pdata[i];

        if (figure->result != QC_ITEM_FAILED || figure->superseded)
            continue;

        g_autofree char *found = qc_figure_describe(figure, limit);
        g_autofree char *allowed = qc_range_describe(&limit->range, limit->unit);

        return g_strdup_printf("%s is %s; allowed: %s (%s)", limit->title, found, allowed,
                               limit->clause);
    }
    return NULL;
}
