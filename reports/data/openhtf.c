#include "reports/data/openhtf.h"

#include "reports/data/openhtf-record.h"
#include "reports/export.h"
#include "reports/staged-file.h"

#include <errno.h>
#include <minizip/zip.h>

#define FIRST_ZIP_YEAR 1980
#define MAX_SERIAL_IN_NAME 40
/* Each record starts a compressor of its own, and zlib's usual tables take long to set up. */
#define WINDOW_BITS 13
#define MEMORY_LEVEL 6

typedef struct {
    const QcReport *report;
    zipFile zip;
    GError *error; /* the first; later attempts are passed over */
} Archive;

static gboolean
write_record(QcSink *sink, gboolean indented, const QcReport *report, const QcAttempt *attempt,
             GError **error)
{
    g_autoptr(QcEmitter) out = qc_emitter_new(sink, indented);

    return qc_emit_openhtf_record(out, report, attempt, error) && qc_emitter_finish(out, error);
}

/* The run's number makes the name unique, so the serial can lose all that a path could use. */
static char *
name_member(const QcRun *run)
{
    g_autofree char *serial = g_strndup(run->serial, MAX_SERIAL_IN_NAME);

    g_strcanon(serial, G_CSET_A_2_Z G_CSET_a_2_z G_CSET_DIGITS "-", '_');
    return g_strdup_printf("%06" G_GINT64_FORMAT ".%s.%d.json", run->id, serial, run->attempt);
}

/* ZIP times are local ones, and begin in 1980; a computer that lost its clock begins in 1970. */
static zip_fileinfo
date_member(const QcRun *run)
{
    g_autoptr(GDateTime) time = g_date_time_new_from_unix_local(run->ended_at / G_USEC_PER_SEC);
    zip_fileinfo info = {0};

    info.tmz_date.tm_year = MAX(g_date_time_get_year(time), FIRST_ZIP_YEAR);
    info.tmz_date.tm_mon = g_date_time_get_month(time) - 1;
    info.tmz_date.tm_mday = g_date_time_get_day_of_month(time);
    info.tmz_date.tm_hour = g_date_time_get_hour(time);
    info.tmz_date.tm_min = g_date_time_get_minute(time);
    info.tmz_date.tm_sec = g_date_time_get_second(time);
    return info;
}

static gboolean
drain_to_zip(gpointer zip, const char *bytes, size_t n_bytes)
{
    return zipWriteInFileInZip(zip, bytes, (unsigned)n_bytes) == ZIP_OK;
}

static gboolean
add_member(const Archive *archive, const QcAttempt *attempt, GError **error)
{
    g_autofree char *name = name_member(attempt->run);
    g_autoptr(QcSink) sink = qc_sink_new(drain_to_zip, archive->zip);
    zip_fileinfo info = date_member(attempt->run);

    if (zipOpenNewFileInZip3(archive->zip, name, &info, NULL, 0, NULL, 0, NULL, Z_DEFLATED,
                             Z_BEST_SPEED, FALSE, -WINDOW_BITS, MEMORY_LEVEL, Z_DEFAULT_STRATEGY,
                             NULL, 0) != ZIP_OK)
        return qc_fail_to_write(error, errno);
    if (!write_record(sink, FALSE, archive->report, attempt, error))
        return FALSE;
    return zipCloseFileInZip(archive->zip) == ZIP_OK || qc_fail_to_write(error, errno);
}

static void
add_to_archive(const QcAttempt *attempt, gpointer data)
{
    Archive *archive = data;

    if (archive->error == NULL && attempt->run->verdict != QC_VERDICT_RUNNING)
        add_member(archive, attempt, &archive->error);
}

gboolean
qc_openhtf_write_archive(const QcReport *report, const char *path, GError **error)
{
    g_autofree char *notice = qc_report_describe_status(report);
    Archive archive = {report, zipOpen64(path, APPEND_STATUS_CREATE), NULL};

    if (archive.zip == NULL)
        return qc_fail_to_write(error, errno);

    gboolean read = qc_report_visit_attempts(report, add_to_archive, &archive, error);

    if (zipClose(archive.zip, notice) != ZIP_OK && archive.error == NULL)
        qc_fail_to_write(&archive.error, errno);
    if (archive.error == NULL)
        return read;
    g_propagate_error(read ? error : NULL, archive.error);
    return FALSE;
}

typedef struct {
    const QcReport *report;
    QcSink *sink;
    GError *error;
} Choice;

static void
write_choice(const QcAttempt *attempt, gpointer data)
{
    Choice *choice = data;
    const QcRun *run = attempt->run;

    if (run->verdict == QC_VERDICT_RUNNING)
        qc_fail(&choice->error, QC_ERROR_INPUT,
                "attempt %d of %s is still running; export it once it has ended", run->attempt,
                run->serial);
    else
        write_record(choice->sink, TRUE, choice->report, attempt, &choice->error);
}

static gboolean
choose_attempt(const QcReport *report, const char **serial, int *attempt, GError **error)
{
    const QcUnit *unit = qc_sample_find_unit(report->progress->sample, *serial);
    const QcAttemptRecord *latest, *chosen;

    if (unit == NULL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s has no unit %s; 'lcdqc lot show' lists its units", report->lot->name,
                       *serial);
    latest = unit->attempts->pdata[unit->attempts->len - 1];
    chosen = qc_unit_find_attempt(unit, *attempt != 0 ? *attempt : latest->number);
    if (chosen == NULL)
        return qc_fail(error, QC_ERROR_INPUT, "%s has no attempt %d in lot %s; its latest is %d",
                       *serial, *attempt, report->lot->name, latest->number);
    *serial = chosen->serial;
    *attempt = chosen->number;
    return TRUE;
}

static gboolean
write_run(const QcReport *report, const char *serial, int attempt, const char *path, GError **error)
{
    g_autoptr(QcSink) sink = qc_sink_open(path, error);
    Choice choice = {report, sink, NULL};
    gboolean read = sink != NULL &&
                    qc_report_visit_attempt(report, serial, attempt, write_choice, &choice, error);

    if (choice.error == NULL)
        return read;
    g_propagate_error(read ? error : NULL, choice.error);
    return FALSE;
}

gboolean
qc_openhtf_export_run(QcDb *db, const char *lot_name, const char *serial, int *attempt,
                      const char *path, GError **error)
{
    if (!qc_export_check_is_not_database(db, path, error))
        return FALSE;

    g_autoptr(QcReport) report = qc_report_read_unsummed(db, lot_name, error);

    if (report == NULL || !choose_attempt(report, &serial, attempt, error))
        return FALSE;

    g_autoptr(QcStagedFile) file = qc_staged_file_new(path, error);

    if (file == NULL)
        return FALSE;
    if (!write_run(report, serial, *attempt, qc_staged_file_get_path(file), error)) {
        g_prefix_error(error, "%s: ", path);
        return FALSE;
    }
    return qc_staged_file_publish(file, error);
}
