#include "station/approval/sample.h"

#include "station/attempt.h"
#include "station/engine.h"
#include "station/field.h"
#include "station/waivers.h"

static gboolean
check_tolerance(double percent, GError **error)
{
    return isnan(percent) || (percent > 0 && percent < 100) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "a tolerance of %s %% is out of range; give over 0 and under 100",
                   QC_NUMBER(percent));
}

static gboolean
set_up(QcSequenceSetup *setup, QcStation *station, const QcSampleRequest *request, GError **error)
{
    setup->bench = qc_station_get_bench(station, error);
    if (setup->bench == NULL ||
        !qc_engine_choose_visual(setup->bench, request->visual, &setup->visual, error))
        return FALSE;
    if (setup->visual == QC_VISUAL_SKIP)
        return qc_fail(error, QC_ERROR_INPUT,
                       "a sample cannot pass unless its glass is judged; leave out --visual skip");
    return qc_sequence_check_bench(setup->bench, setup->part, request->sim_faults, error);
}

static gboolean
authorize(QcStation *station, const QcSampleRequest *request, const QcRun *run, GError **error)
{
    g_autofree char *act =
        g_strdup_printf("record %s as the sample of %s", run->serial, request->part->number);
    g_autofree char *approver =
        qc_waivers_check(station, error)
            ? qc_authority_approve(station, request->credentials, act, error)
            : NULL;

    return approver != NULL;
}

QcRun *
qc_sample_approve(QcStation *station, const QcSampleRequest *request, const QcClient *client,
                  GCancellable *cancellable, GError **error)
{
    QcSequenceSetup setup = {.part = request->part, .client = client, .cancellable = cancellable};
    g_autoptr(QcRun) run = NULL;
    QcDb *db;

    if (check_tolerance(request->tolerance_percent, error) &&
        set_up(&setup, station, request, error))
        run = qc_attempt_new(station, &setup, request->serial, request->sim_faults, error);
    db = run != NULL ? qc_station_get_db(station, error) : NULL;
    if (db == NULL || !authorize(station, request, run, error) ||
        !qc_station_hold_bench(station, error))
        return NULL;

    run->attempt = 1;
    qc_attempt_run_outside_sample(&setup, request->sim_faults, run);
    if (run->verdict == QC_VERDICT_PASS &&
        !qc_db_add_approval(db, setup.part, qc_bench_is_simulated(setup.bench), run,
                            request->tolerance_percent, error))
        return NULL;
    qc_attempt_tell(&setup, QC_EVENT_VERDICT, run);
    return g_steal_pointer(&run);
}

QcRun *
qc_sample_compare(QcStation *station, const QcSampleRequest *request, const QcClient *client,
                  GCancellable *cancellable, GError **error)
{
    QcSequenceSetup setup = {.part = request->part, .client = client, .cancellable = cancellable};
    g_autoptr(QcApproval) approval = NULL;
    g_autoptr(QcRun) run = NULL;

    if (!set_up(&setup, station, request, error) ||
        !qc_sample_find(station, request->part, &approval, error))
        return NULL;
    if (approval == NULL) {
        qc_fail(error, QC_ERROR_INPUT, "%s has no approved sample; record one first",
                request->part->number);
        return NULL;
    }
    run = qc_attempt_new(station, &setup, request->serial, request->sim_faults, error);
    if (run == NULL || !qc_station_hold_bench(station, error))
        return NULL;
    setup.approved = approval->sample;
    qc_attempt_run_outside_sample(&setup, request->sim_faults, run);
    qc_attempt_tell(&setup, QC_EVENT_VERDICT, run);
    return g_steal_pointer(&run);
}

static QcDb *
get_db(QcStation *station, gboolean *simulated, GError **error)
{
    return qc_station_is_simulated(station, simulated, error) ? qc_station_get_db(station, error)
                                                              : NULL;
}

gboolean
qc_sample_find(QcStation *station, const QcPart *part, QcApproval **approval, GError **error)
{
    gboolean simulated;
    QcDb *db = get_db(station, &simulated, error);

    *approval = NULL;
    return db != NULL && qc_db_get_approval(db, part->number, simulated, approval, error);
}

QcApproval *
qc_sample_withdraw(QcStation *station, const QcPart *part, const char *reason,
                   const QcCredentials *credentials, GError **error)
{
    g_autofree char *clean = qc_field_clean("reason", reason, QC_MAX_REMARK_LENGTH, error);
    gboolean simulated;
    QcDb *db = clean != NULL ? get_db(station, &simulated, error) : NULL;
    g_autofree char *act = g_strdup_printf("withdraw the sample of %s", part->number);
    g_autofree char *approver =
        db != NULL ? qc_authority_approve(station, credentials, act, error) : NULL;

    if (approver == NULL)
        return NULL;
    return qc_db_withdraw_approval(db, part->number, simulated, clean, approver, error);
}

const QcApprovedSample *
qc_sample_assign(const QcApproval *approval, const QcLot *lot, QcRun *run)
{
    if (approval == NULL)
        return NULL;
    run->approval_id = approval->id;
    if (approval->withdrawal != NULL)
        g_ptr_array_add(run->warnings,
                        g_strdup_printf("the lot's approved sample %s is withdrawn: %s",
                                        approval->sample->serial, approval->withdrawal));
    if (!g_str_equal(approval->criteria_sha256, lot->criteria_sha256))
        g_ptr_array_add(
            run->warnings,
            g_strdup_printf(
                "approved sample %s was measured under another version of the part file",
                approval->sample->serial));
    return approval->sample;
}

static void
add_row(GArray *rows, const QcApprovedSample *sample, const QcLimit *limit, const char *point,
        double value)
{
    QcSampleLimit row = {limit, point, value, limit->range};
    g_autofree char *clause = qc_approved_sample_narrow(sample, limit, point, &row.range);

    row.sets_limit = clause != NULL;
    g_array_append_val(rows, row);
}

GArray *
qc_sample_list_limits(const QcApprovedSample *sample, const QcPart *part)
{
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(QcSampleLimit));

    for (guint i = 0; i < part->limits->len; i++) {
        const QcLimit *limit = part->limits->pdata[i];
        guint n_before = rows->len;

        for (guint j = 0; j < sample->readings->len; j++) {
            const QcApprovedReading *reading =
                &g_array_index(sample->readings, QcApprovedReading, j);

            if (g_str_equal(reading->name, limit->name))
                add_row(rows, sample, limit, reading->point, reading->value);
        }
        if (rows->len == n_before && limit->approved_within_percent > 0)
            add_row(rows, sample, limit, NULL, NAN);
    }
    return rows;
}
