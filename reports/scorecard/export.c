#include "reports/scorecard/export.h"

#include "reports/export.h"
#include "reports/scorecard/writers.h"
#include "reports/staged-file.h"

typedef struct {
    const char *extension;
    gboolean (*write)(const QcScorecard *card, const char *path, GError **error);
} Format;

static const Format formats[] = {
    {".xlsx", qc_scorecard_write_workbook},
    {".pdf", qc_scorecard_write_pdf},
};

static const Format *
find_format(const char *path, GError **error)
{
    const char *extension = strrchr(path, '.');

    for (size_t i = 0; extension != NULL && i < G_N_ELEMENTS(formats); i++) {
        if (g_ascii_strcasecmp(extension, formats[i].extension) == 0)
            return &formats[i];
    }
    qc_fail(error, QC_ERROR_INPUT, "%s: the extension names no scorecard format; use .xlsx or .pdf",
            path);
    return NULL;
}

QcScorecard *
qc_scorecard_export(QcDb *db, const QcScorecardScope *scope, const char *path, GError **error)
{
    const Format *format = find_format(path, error);

    if (format == NULL || !qc_export_check_is_not_database(db, path, error))
        return NULL;

    g_autoptr(QcScorecard) card = qc_scorecard_read(db, scope, error);
    g_autoptr(QcStagedFile) file = card != NULL ? qc_staged_file_new(path, error) : NULL;

    if (file == NULL)
        return NULL;
    if (!format->write(card, qc_staged_file_get_path(file), error)) {
        g_prefix_error(error, "%s: ", path);
        return NULL;
    }
    return qc_staged_file_publish(file, error) ? g_steal_pointer(&card) : NULL;
}
