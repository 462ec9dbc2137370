#include "db/findings.h"

#include "db/query.h"

#include <math.h>

static const struct {
    const char *extension;
    const char *signature;
} photo_formats[] = {
    {"jpg", "\xff\xd8\xff"},
    {"png", "\x89PNG\r\n\x1a\n"},
};

const char *
qc_photo_get_extension(GBytes *photo, GError **error)
{
    gsize size;
    const void *content = g_bytes_get_data(photo, &size);

    if (size > QC_MAX_PHOTO_BYTES) {
        qc_fail(error, QC_ERROR_INPUT, "a photo is over the limit of %d MiB; scale it down",
                QC_MAX_PHOTO_BYTES >> 20);
        return NULL;
    }
    for (gsize i = 0; i < G_N_ELEMENTS(photo_formats); i++) {
        gsize length = strlen(photo_formats[i].signature);

        if (size > length && memcmp(content, photo_formats[i].signature, length) == 0)
            return photo_formats[i].extension;
    }
    qc_fail(error, QC_ERROR_INPUT, "a photo is neither JPEG nor PNG; save it as one of these");
    return NULL;
}

static gboolean
insert_figures(QcDb *db, gint64 finding_id, const GArray *figures, GError **error)
{
    for (guint i = 0; i < figures->len; i++) {
        const QcMeasure *figure = &g_array_index(figures, QcMeasure, i);
        const QcValue *values =
            QC_VALUES(QC_INT(finding_id), QC_TEXT(figure->name), QC_REAL(figure->value));

        if (!isnan(figure->value) && qc_db_insert(db, "add-finding-figure", values, error) == 0)
            return FALSE;
    }
    return TRUE;
}

static gboolean
insert_photos(QcDb *db, gint64 finding_id, QcGradedFinding *graded, GError **error)
{
    g_array_set_size(graded->photo_numbers, 0);
    for (guint i = 0; i < graded->finding->photos->len; i++) {
        GBytes *photo = graded->finding->photos->pdata[i];
        const QcValue *values = QC_VALUES(
            QC_INT(finding_id), QC_BLOB(g_bytes_get_data(photo, NULL), g_bytes_get_size(photo)));
        gint64 number = qc_db_insert(db, "add-photo", values, error);

        if (number == 0)
            return FALSE;
        g_array_append_val(graded->photo_numbers, number);
    }
    return TRUE;
}

static gboolean
insert_finding(QcDb *db, gint64 step_id, QcGradedFinding *graded, GError **error)
{
    const QcFinding *finding = graded->finding;
    const QcRuling *ruling = &graded->ruling;
    const char zone[] = {finding->zone, '\0'};
    const QcValue *values = QC_VALUES(
        QC_INT(step_id), QC_TEXT(finding->kind), QC_TEXT(zone), QC_REAL(finding->length_mm),
        QC_REAL(finding->width_mm), QC_REAL(finding->x_mm), QC_REAL(finding->y_mm),
        QC_BOOL(finding->harms_use), QC_TEXT(finding->remark),
        QC_TEXT(qc_standing_names[ruling->standing]), QC_TEXT(qc_class_names[ruling->defect_class]),
        QC_TEXT(ruling->reason), QC_TEXT(ruling->clause));
    gint64 id = qc_db_insert(db, "add-finding", values, error);

    return id != 0 && insert_figures(db, id, finding->figures, error) &&
           insert_photos(db, id, graded, error);
}

gboolean
qc_db_add_findings(QcDb *db, gint64 step_id, GPtrArray *graded, const GArray *breaches,
                   GError **error)
{
    for (guint i = 0; i < graded->len; i++) {
        if (!insert_finding(db, step_id, graded->pdata[i], error))
            return FALSE;
    }
    for (guint i = 0; i < breaches->len; i++) {
        const QcRuling *breach = &g_array_index(breaches, QcRuling, i);
        const QcValue *values =
            QC_VALUES(QC_INT(step_id), QC_TEXT(qc_standing_names[breach->standing]),
                      QC_TEXT(qc_class_names[breach->defect_class]), QC_TEXT(breach->reason),
                      QC_TEXT(breach->clause));

        if (qc_db_insert(db, "add-breach", values, error) == 0)
            return FALSE;
    }
    return TRUE;
}

static QcRuling
read_ruling(QcQuery *query)
{
    QcRuling ruling;

    ruling.standing = qc_query_enum(query, qc_standing_names);
    ruling.defect_class = qc_query_enum(query, qc_class_names);
    ruling.reason = qc_query_dup(query);
    ruling.clause = qc_query_dup(query);
    return ruling;
}

static gboolean
read_attachments(QcDb *db, gint64 finding_id, QcGradedFinding *graded, GError **error)
{
    const QcValue *key = QC_VALUES(QC_INT(finding_id));
    g_auto(QcQuery) figures = qc_query_start(db, "list-finding-figures", key);
    g_auto(QcQuery) photos = qc_query_start(db, "list-photo-numbers", key);

    while (qc_query_next(&figures)) {
        const char *name = qc_query_text(&figures);

        qc_finding_set(graded->finding, name, qc_query_real(&figures));
    }
    while (qc_query_next(&photos)) {
        gint64 number = qc_query_int(&photos);

        g_array_append_val(graded->photo_numbers, number);
    }
    return qc_query_check(&figures, error) && qc_query_check(&photos, error);
}

static gboolean
read_finding(QcDb *db, QcQuery *query, GPtrArray *graded, GError **error)
{
    gint64 id = qc_query_int(query);
    QcFinding *finding = qc_finding_new(qc_query_text(query));
    QcGradedFinding *added = qc_graded_findings_take(graded, finding);

    finding->zone = (char)qc_query_int(query);
    finding->length_mm = qc_query_real(query);
    finding->width_mm = qc_query_real(query);
    finding->x_mm = qc_query_real(query);
    finding->y_mm = qc_query_real(query);
    finding->harms_use = qc_query_int(query) != 0;
    finding->remark = qc_query_dup(query);
    added->ruling = read_ruling(query);
    return read_attachments(db, id, added, error);
}

gboolean
qc_db_read_findings(QcDb *db, gint64 step_id, GPtrArray *graded, GArray *breaches, GError **error)
{
    const QcValue *key = QC_VALUES(QC_INT(step_id));
    g_auto(QcQuery) findings = qc_query_start(db, "list-findings", key);
    g_auto(QcQuery) rulings = qc_query_start(db, "list-breaches", key);

    while (qc_query_next(&findings)) {
        if (!read_finding(db, &findings, graded, error))
            return FALSE;
    }
    while (graded->len > 0 && qc_query_next(&rulings)) {
        QcRuling breach = read_ruling(&rulings);

        g_array_append_val(breaches, breach);
    }
    return qc_query_check(&findings, error) && qc_query_check(&rulings, error);
}

GBytes *
qc_db_get_photo(QcDb *db, gint64 number, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "get-photo", QC_VALUES(QC_INT(number)));

    if (!qc_query_next(&query)) {
        if (qc_query_check(&query, error))
            qc_fail(error, QC_ERROR_INPUT,
                    "there is no photo %" G_GINT64_FORMAT
                    " in %s; a report's Defects sheet gives the numbers",
                    number, qc_db_get_path(db));
        return NULL;
    }

    const void *content = sqlite3_column_blob(query.statement, 0);

    return g_bytes_new(content, sqlite3_column_bytes(query.statement, 0));
}

gboolean
qc_db_read_photos(QcDb *db, const QcGradedFinding *graded, GPtrArray *photos, GError **error)
{
    for (guint i = 0; i < graded->photo_numbers->len; i++) {
        GBytes *photo = qc_db_get_photo(db, g_array_index(graded->photo_numbers, gint64, i), error);

        if (photo == NULL)
            return FALSE;
        g_ptr_array_add(photos, photo);
    }
    return TRUE;
}
