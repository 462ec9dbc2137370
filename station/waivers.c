#include "station/waivers.h"

#include "db/people.h"
#include "db/setups.h"

/* FALSE where the role's readings are taken as they are. */
static gboolean
get_gain(QcBench *bench, QcRole role, QcGain *gain)
{
    const QcInstrument *instrument = qc_bench_get_instrument(bench, role);

    *gain = instrument != NULL ? (QcGain){instrument->gain, instrument->offset} : (QcGain){1, 0};
    return gain->gain != 1 || gain->offset != 0;
}

char *
qc_gains_describe(QcBench *bench)
{
    GString *text = g_string_new(NULL);

    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        g_autofree char *line = NULL;
        QcGain gain;

        if (!get_gain(bench, role, &gain))
            continue;
        line = qc_gain_describe(qc_role_names[role], gain.gain, gain.offset);
        g_string_append_printf(text, "%s%s", text->len > 0 ? "\n" : "", line);
    }
    return g_string_free(text, FALSE);
}

char *
qc_waivers_describe(QcStation *station, GError **error)
{
    QcBench *bench = qc_station_get_bench(station, error);
    g_autofree char *waivers = bench != NULL ? qc_bench_describe_waivers(bench) : NULL;
    g_autofree char *gains = bench != NULL ? qc_gains_describe(bench) : NULL;

    if (waivers == NULL || gains == NULL)
        return NULL;
    if (*waivers != '\0' || *gains != '\0')
        return g_strconcat(waivers, *waivers != '\0' && *gains != '\0' ? "\n" : "", gains, NULL);
    qc_fail(error, QC_ERROR_INPUT,
            "%s waives nothing and corrects no reading, so there is nothing to approve",
            qc_bench_get_name(bench));
    return NULL;
}

static gboolean
store_approval(QcDb *db, QcBench *bench, const char *approver, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autofree char *waivers = qc_bench_describe_waivers(bench);
    const char *name = qc_bench_get_name(bench);
    gboolean simulated = qc_bench_is_simulated(bench);
    QcGain gain, before;

    /* What the file no longer has is stored too, which ends its approval. */
    if (transaction == NULL ||
        !qc_db_add_waiver_approval(db, name, simulated, waivers, approver, error))
        return FALSE;
    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        if (!qc_db_get_approved_gain(db, name, simulated, qc_role_names[role], &before, error))
            return FALSE;
        if ((get_gain(bench, role, &gain) || before.gain != 1 || before.offset != 0) &&
            !qc_db_add_gain_approval(db, name, simulated, qc_role_names[role], gain, approver,
                                     error))
            return FALSE;
    }
    return qc_transaction_commit(transaction, error);
}

char *
qc_waivers_approve(QcStation *station, const QcCredentials *credentials, GError **error)
{
    g_autofree char *waivers = qc_waivers_describe(station, error);
    g_autofree char *approver = NULL;
    g_autofree char *act = NULL;
    QcBench *bench = qc_station_get_bench(station, NULL);

    if (waivers == NULL)
        return NULL;
    act = g_strdup_printf("approve the waivers and gains of %s", qc_bench_get_name(bench));
    if (!qc_authority_approve_by_pin(station, credentials, act, &approver, error))
        return NULL;
    /* An approval stored now would later pass for a supervisor's. */
    if (approver == NULL) {
        qc_fail(error, QC_ERROR_INPUT,
                "no supervisor is set up, so waivers apply unapproved; see lcdqc operator add");
        return NULL;
    }
    if (!store_approval(qc_station_get_db(station, NULL), bench, approver, error))
        return NULL;
    return g_steal_pointer(&approver);
}

static gboolean
check_waivers(QcDb *db, const QcBench *bench, GError **error)
{
    g_autofree char *waivers = qc_bench_describe_waivers(bench);
    gboolean approved = TRUE;

    if (*waivers != '\0' &&
        !qc_db_has_waiver_approval(db, qc_bench_get_name(bench), qc_bench_is_simulated(bench),
                                   waivers, &approved, error))
        return FALSE;
    return approved || qc_fail(error, QC_ERROR_INPUT,
                               "the waivers of %s are not approved as they stand; have a "
                               "supervisor run 'lcdqc bench approve', or take them out",
                               qc_bench_get_name(bench));
}

static gboolean
check_gain(QcDb *db, QcBench *bench, QcRole role, GError **error)
{
    g_autofree char *text = NULL;
    QcGain gain, approved;

    if (!get_gain(bench, role, &gain))
        return TRUE;
    if (!qc_db_get_approved_gain(db, qc_bench_get_name(bench), qc_bench_is_simulated(bench),
                                 qc_role_names[role], &approved, error))
        return FALSE;
    text = qc_gain_describe(qc_role_names[role], gain.gain, gain.offset);
    return (gain.gain == approved.gain && gain.offset == approved.offset) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "%s corrects a reading in a way that is not approved (%s); have a supervisor "
                   "run 'lcdqc bench approve', or take it out",
                   qc_bench_get_name(bench), text);
}

gboolean
qc_waivers_check(QcStation *station, GError **error)
{
    QcBench *bench = qc_station_get_bench(station, error);
    gboolean has_supervisor;

    if (bench == NULL || !qc_authority_needs_pin(station, &has_supervisor, error))
        return FALSE;
    if (!has_supervisor)
        return TRUE;
    for (QcRole role = 0; role < QC_N_ROLES; role++) {
        if (!check_gain(qc_station_get_db(station, NULL), bench, role, error))
            return FALSE;
    }
    return check_waivers(qc_station_get_db(station, NULL), bench, error);
}
