#include "station/cli/findings-option.h"

#include "station/field.h"
#include "station/input/findings-file.h"
#include "station/lot.h"

static gboolean
check_serial(const QcCall *call, const QcFindingsFile *file, const QcLot *lot, const QcPart *part,
             const char *serial, GError **error)
{
    g_autoptr(QcLotProgress) progress = NULL;
    const char *near;

    if (qc_findings_file_find_near(file, part, serial, NULL) == NULL)
        return TRUE;
    progress = qc_db_get_progress(qc_station_get_db(call->station, NULL), lot, error);
    if (progress == NULL)
        return FALSE;
    near = qc_findings_file_find_near(file, part, serial, progress->sample);
    return near == NULL || qc_fail(error, QC_ERROR_INPUT,
                                   "%s has rows for '%s', which is nearly this unit's serial '%s'; "
                                   "write the serial exactly, or keep the other unit's rows apart",
                                   qc_call_get(call, "findings"), near, serial);
}

static QcFindingsFile *
read_file(const QcCall *call, const char *serial, GError **error)
{
    g_autoptr(QcLot) lot = qc_lot_find(call->station, qc_call_get(call, "lot"), error);
    const QcPart *part = lot != NULL ? qc_station_get_lot_part(call->station, lot, error) : NULL;
    g_autoptr(QcFindingsFile) file = NULL;

    if (part == NULL)
        return NULL;
    file = qc_findings_file_read(qc_call_get(call, "findings"), part, qc_call_get(call, "encoding"),
                                 error);
    if (file == NULL || !check_serial(call, file, lot, part, serial, error))
        return NULL;
    return g_steal_pointer(&file);
}

/* A misspelt heading or serial would otherwise pass for a unit without marks. */
static void
point_out_doubts(const QcFindingsFile *file, const char *serial)
{
    const char *const *serials = qc_findings_file_get_serials(file);

    for (const char *const *name = qc_findings_file_get_unread_columns(file); *name != NULL; name++)
        fprintf(stderr, "Note: the findings file's column '%s' is not read.\n", *name);
    if (!g_strv_contains(serials, serial))
        fprintf(stderr, "Note: the findings file has no row for %s, so it has no marks.\n", serial);
}

gboolean
qc_call_read_findings(const QcCall *call, GPtrArray **findings, GError **error)
{
    g_autofree char *serial = NULL;
    g_autoptr(QcFindingsFile) file = NULL;
    const GPtrArray *rows;

    *findings = NULL;
    if (!qc_call_has(call, "findings"))
        return !qc_call_has(call, "encoding") ||
               qc_fail(error, QC_ERROR_INPUT, "--encoding is that of a file; give --findings too");
    if (!qc_call_has(call, "serial"))
        return qc_fail(error, QC_ERROR_INPUT, "--findings finds its rows by serial; give --serial");
    serial = qc_field_clean_serial(qc_call_get(call, "serial"), error);
    file = serial != NULL ? read_file(call, serial, error) : NULL;
    if (file == NULL)
        return FALSE;
    point_out_doubts(file, serial);
    rows = qc_findings_file_get(file, serial);
    *findings = qc_findings_new();
    for (guint i = 0; i < rows->len; i++)
        g_ptr_array_add(*findings, qc_finding_copy(rows->pdata[i]));
    return TRUE;
}
