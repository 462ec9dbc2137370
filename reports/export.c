#include "reports/export.h"

#include "reports/data/csv-report.h"
#include "reports/data/json-report.h"
#include "reports/data/openhtf.h"
#include "reports/pdf/lot-report.h"
#include "reports/staged-file.h"
#include "reports/xlsx/workbook.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

typedef struct {
    const char *extension;
    const char *name;
    QcReport *(*read)(QcDb *db, const char *lot_name, GError **error);
    gboolean (*write)(const QcReport *report, const char *path, GError **error);
} Format;

static const Format formats[] = {
    {".xlsx", N_("Workbook (XLSX)"), qc_report_read, qc_workbook_write},
    {".pdf", N_("Certificate (PDF)"), qc_report_read, qc_pdf_report_write},
    {".ncr.pdf", N_("Nonconformance Report (PDF)"), qc_report_read, qc_pdf_nonconformance_write},
    {".csv", N_("Readings (CSV)"), qc_report_read_unsummed, qc_csv_report_write},
    {".json", N_("Report Data (JSON)"), qc_report_read, qc_json_report_write},
    {".zip", N_("OpenHTF Records (ZIP)"), qc_report_read_unsummed, qc_openhtf_write_archive},
};

const char *
qc_report_get_extension(guint index)
{
    return index < G_N_ELEMENTS(formats) ? formats[index].extension : NULL;
}

const char *
qc_report_get_format_name(guint index)
{
    return formats[index].name;
}

static const Format *
find_format(const char *path, GError **error)
{
    g_autofree char *lower = g_ascii_strdown(path, -1);
    const Format *found = NULL;
    g_autoptr(GString) choices = g_string_new(NULL);

    for (size_t i = 0; i < G_N_ELEMENTS(formats); i++) {
        /* The last that fits wins, so that ".ncr.pdf" is not taken for ".pdf". */
        if (g_str_has_suffix(lower, formats[i].extension))
            found = &formats[i];
        g_string_append_printf(choices, "%s%s", i > 0 ? ", " : "", formats[i].extension);
    }
    if (found == NULL)
        qc_fail(error, QC_ERROR_INPUT, "%s: the extension names no report format; use %s", path,
                choices->str);
    return found;
}

gboolean
qc_report_check_path(const char *path, GError **error)
{
    return find_format(path, error) != NULL;
}

gboolean
qc_export_check_is_not_database(QcDb *db, const char *path, GError **error)
{
    GStatBuf database;
    GStatBuf target;

    if (g_stat(qc_db_get_path(db), &database) == 0 && g_stat(path, &target) == 0 &&
        database.st_dev == target.st_dev && database.st_ino == target.st_ino)
        return qc_fail(error, QC_ERROR_INPUT, "%s is the database itself; choose another name",
                       path);
    return TRUE;
}

gboolean
qc_report_export(QcDb *db, const char *lot_name, const char *path, GError **error)
{
    const Format *format = find_format(path, error);

    if (format == NULL || !qc_export_check_is_not_database(db, path, error))
        return FALSE;

    g_autoptr(QcReport) report = format->read(db, lot_name, error);
    g_autoptr(QcStagedFile) file = report != NULL ? qc_staged_file_new(path, error) : NULL;

    if (file == NULL)
        return FALSE;
    if (!format->write(report, qc_staged_file_get_path(file), error)) {
        g_prefix_error(error, "%s: ", path);
        return FALSE;
    }
    return qc_staged_file_publish(file, error);
}
