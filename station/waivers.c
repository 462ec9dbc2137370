#include "station/waivers.h"

#include "db/people.h"

char *
qc_waivers_describe(QcStation *station, GError **error)
{
    QcBench *bench = qc_station_get_bench(station, error);
    g_autofree char *waivers = bench != NULL ? qc_bench_describe_waivers(bench) : NULL;

    if (waivers == NULL || *waivers != '\0')
        return g_steal_pointer(&waivers);
    qc_fail(error, QC_ERROR_INPUT, "%s waives nothing, so there is nothing to approve",
            qc_bench_get_name(bench));
    return NULL;
}

char *
qc_waivers_approve(QcStation *station, const QcCredentials *credentials, GError **error)
{
    g_autofree char *waivers = qc_waivers_describe(station, error);
    g_autofree char *approver = NULL;
    g_autofree char *act = NULL;
    const QcBench *bench = qc_station_get_bench(station, NULL);
    gboolean has_supervisor;

    if (waivers == NULL || !qc_authority_needs_pin(station, &has_supervisor, error))
        return NULL;
    /* An approval stored now would later pass for a supervisor's. */
    if (!has_supervisor) {
        qc_fail(error, QC_ERROR_INPUT,
                "no supervisor is set up, so waivers apply unapproved; see lcdqc operator add");
        return NULL;
    }
    act = g_strdup_printf("approve the waivers of %s", qc_bench_get_name(bench));
    approver = qc_authority_approve(station, credentials, act, error);
    if (approver == NULL ||
        !qc_db_add_waiver_approval(qc_station_get_db(station, NULL), qc_bench_get_name(bench),
                                   qc_bench_is_simulated(bench), waivers, approver, error))
        return NULL;
    return g_steal_pointer(&approver);
}

gboolean
qc_waivers_check(QcStation *station, GError **error)
{
    const QcBench *bench = qc_station_get_bench(station, error);
    g_autofree char *waivers = bench != NULL ? qc_bench_describe_waivers(bench) : NULL;
    gboolean has_supervisor;
    gboolean approved;

    if (waivers == NULL || !qc_authority_needs_pin(station, &has_supervisor, error))
        return FALSE;
    if (*waivers == '\0' || !has_supervisor)
        return TRUE;
    if (!qc_db_has_waiver_approval(qc_station_get_db(station, NULL), qc_bench_get_name(bench),
                                   qc_bench_is_simulated(bench), waivers, &approved, error))
        return FALSE;
    return approved || qc_fail(error, QC_ERROR_INPUT,
                               "the waivers of %s are not approved as they stand; have a "
                               "supervisor run 'lcdqc bench approve', or take them out",
                               qc_bench_get_name(bench));
}
