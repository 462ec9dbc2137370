#include "station/severity-change.h"

#include "station/field.h"
#include "station/history.h"

/* A stored number will do, since the file that a part came from may be on another station. */
static char *
find_part_number(QcDb *db, const char *name, GError **error)
{
    g_autoptr(GPtrArray) standings = qc_db_list_standings(db, NULL, name, error);
    g_autoptr(QcPart) part = NULL;

    if (standings == NULL)
        return NULL;
    if (standings->len > 0)
        return g_strdup(((const QcSwitchStanding *)g_ptr_array_index(standings, 0))->part_number);
    part = qc_part_load(name, error);
    return part != NULL ? g_strdup(part->number) : NULL;
}

gboolean
qc_severity_change_applies(const QcSeverityChange *change, const QcSwitchStanding *standing,
                           QcClass c)
{
    return (change->defect_class == QC_CLASS_NONE || change->defect_class == c) &&
           qc_switching_allows(&standing->classes[c].state, change->act,
                               standing->classes[c].offered);
}

static gboolean
check_applies(const QcSeverityChange *change, const QcSwitchStanding *standing, GError **error)
{
    static const char *const refusals[] = {
        [QC_SWITCH_CONSENT] = "reduced inspection is not on offer",
        [QC_SWITCH_SET_NORMAL] = "there is nothing to set to normal",
        [QC_SWITCH_SET_TIGHTENED] = "there is nothing to set to tightened",
        [QC_SWITCH_RESUME] = "inspection is not discontinued",
    };
    g_autoptr(GString) states = g_string_new(NULL);

    for (QcClass c = QC_CLASS_MAJOR; c > QC_CLASS_NONE; c--) {
        if (qc_severity_change_applies(change, standing, c))
            return TRUE;
        if (change->defect_class == QC_CLASS_NONE || change->defect_class == c)
            g_string_append_printf(states, "%s is %s (%s); ", qc_class_names[c],
                                   qc_switch_state_get_name(&standing->classes[c].state),
                                   standing->classes[c].outlook);
    }
    return qc_fail(error, QC_ERROR_INPUT,
                   "%s for %s lots of %s from %s: %ssee 'lcdqc supplier --help'",
                   refusals[change->act], standing->simulated ? "simulated" : "real",
                   standing->part_number, standing->supplier, states->str);
}

static QcSwitchStanding *
get_standing_to_change(QcStation *station, const QcSeverityChange *change, GError **error)
{
    g_autofree char *reason = qc_field_clean("reason", change->reason, QC_MAX_REMARK_LENGTH, error);
    QcDb *db = reason != NULL ? qc_station_get_db(station, error) : NULL;
    g_autofree char *number = db != NULL ? find_part_number(db, change->part, error) : NULL;
    g_autoptr(QcSwitchStanding) standing =
        number != NULL ? qc_severity_get_standing(station, change->supplier, number, NULL, error)
                       : NULL;

    if (standing == NULL || !check_applies(change, standing, error))
        return NULL;
    return g_steal_pointer(&standing);
}

gboolean
qc_severity_check_change(QcStation *station, const QcSeverityChange *change, GError **error)
{
    g_autoptr(QcSwitchStanding) standing = get_standing_to_change(station, change, error);

    return standing != NULL;
}

/* Looks again under the write lock: a lot may have closed while the PIN was checked. */
static gboolean
store_change(QcStation *station, const QcSeverityChange *change, const char *by, GError **error)
{
    QcDb *db = qc_station_get_db(station, NULL);
    g_autofree char *reason = qc_field_clean("reason", change->reason, QC_MAX_REMARK_LENGTH, NULL);
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autoptr(QcSwitchStanding) standing =
        transaction != NULL ? get_standing_to_change(station, change, error) : NULL;

    if (standing == NULL)
        return FALSE;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        if (qc_severity_change_applies(change, standing, c) &&
            !qc_history_add_act(db, standing, c, change->act, by, reason, error))
            return FALSE;
    }
    return qc_transaction_commit(transaction, error);
}

QcSwitchStanding *
qc_severity_change(QcStation *station, const QcSeverityChange *change,
                   const QcCredentials *credentials, GError **error)
{
    g_autoptr(QcSwitchStanding) before = get_standing_to_change(station, change, error);

    if (before == NULL)
        return NULL;

    g_autofree char *act =
        g_strdup_printf("change the severity of %s from %s", before->part_number, before->supplier);
    g_autofree char *by = qc_authority_approve(station, credentials, act, error);

    if (by == NULL || !store_change(station, change, by, error))
        return NULL;
    return qc_severity_get_standing(station, before->supplier, before->part_number, NULL, error);
}

GPtrArray *
qc_severity_find_standings(QcStation *station, const char *supplier, const char *part,
                           GError **error)
{
    g_autofree char *clean = qc_field_clean("supplier", supplier, QC_MAX_NAME_LENGTH, error);
    QcDb *db = clean != NULL ? qc_station_get_db(station, error) : NULL;
    g_autofree char *number = db != NULL && part != NULL ? find_part_number(db, part, error) : NULL;
    g_autoptr(GPtrArray) standings = NULL;

    if (db == NULL || (part != NULL && number == NULL))
        return NULL;
    standings = qc_db_list_standings(db, clean, number, error);
    if (standings != NULL && standings->len == 0) {
        qc_fail(error, QC_ERROR_INPUT,
                "supplier '%s' has no history%s%s; see 'lcdqc supplier list'", clean,
                number != NULL ? " with " : "", number != NULL ? number : "");
        return NULL;
    }
    return g_steal_pointer(&standings);
}
