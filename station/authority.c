#include "station/authority.h"

#include "db/people.h"
#include "station/pin.h"

#define FREE_TRIES 2
#define FIRST_LOCK_OUT_S 15
#define LONGEST_LOCK_OUT_S 3600

GPtrArray *
qc_authority_list_supervisors(QcStation *station, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);
    GPtrArray *people = db != NULL ? qc_db_list_people(db, error) : NULL;

    for (guint i = people != NULL ? people->len : 0; i > 0; i--) {
        if (((const QcPerson *)people->pdata[i - 1])->pin_hash == NULL)
            g_ptr_array_remove_index(people, i - 1);
    }
    return people;
}

gboolean
qc_authority_needs_pin(QcStation *station, gboolean *needed, GError **error)
{
    g_autoptr(GPtrArray) supervisors = qc_authority_list_supervisors(station, error);

    *needed = supervisors != NULL && supervisors->len > 0;
    return supervisors != NULL;
}

static const QcPerson *
choose_supervisor(QcStation *station, const GPtrArray *supervisors, const char *name,
                  GError **error)
{
    const QcPerson *found =
        qc_people_find(supervisors, name != NULL ? name : qc_station_get_operator(station));

    if (found != NULL)
        return found;
    if (name != NULL)
        qc_fail(error, QC_ERROR_INPUT, "'%s' is not a supervisor; see lcdqc operator list", name);
    else if (supervisors->len == 1)
        return supervisors->pdata[0];
    else
        qc_fail(error, QC_ERROR_INPUT,
                "there are %u supervisors; name the one who approves (see the command's --help)",
                supervisors->len);
    return NULL;
}

gboolean
qc_authority_find_supervisor(QcStation *station, const char *name, char **supervisor,
                             GError **error)
{
    g_autoptr(GPtrArray) supervisors = qc_authority_list_supervisors(station, error);
    const QcPerson *chosen;

    *supervisor = NULL;
    if (supervisors == NULL)
        return FALSE;
    if (supervisors->len == 0 && name == NULL)
        return TRUE;
    chosen = choose_supervisor(station, supervisors, name, error);
    if (chosen != NULL)
        *supervisor = g_strdup(chosen->name);
    return chosen != NULL;
}

static int
lock_out_s(int wrong_tries)
{
    int seconds = wrong_tries > FREE_TRIES ? FIRST_LOCK_OUT_S : 0;

    for (int i = FREE_TRIES + 1; i < wrong_tries && seconds < LONGEST_LOCK_OUT_S; i++)
        seconds *= 2;
    return MIN(seconds, LONGEST_LOCK_OUT_S);
}

/* Fails if the try cannot be stored. Otherwise sets @refusal unless the PIN is accepted. */
static gboolean
try_pin(QcDb *db, const QcPerson *supervisor, const char *pin, const char *act, GError **refusal,
        GError **error)
{
    gint64 since_us;
    int wrong;

    if (!qc_db_count_wrong_tries(db, supervisor->name, &wrong, &since_us, error))
        return FALSE;

    gint64 now_us = g_get_real_time();
    gint64 left_s = lock_out_s(wrong) - MAX(now_us - since_us, 0) / G_TIME_SPAN_SECOND;

    if (left_s > 0) {
        qc_fail(refusal, QC_ERROR_INPUT,
                "%s's PIN is locked after %d wrong tries; try again in %d s", supervisor->name,
                wrong, (int)left_s);
        return now_us >= since_us ||
               qc_db_add_pin_try(db, supervisor->name, act, QC_PIN_CLOCK_BACK, error);
    }
    if (qc_pin_matches(pin, supervisor->pin_hash))
        return qc_db_add_pin_try(db, supervisor->name, act, QC_PIN_RIGHT, error);
    if (lock_out_s(wrong + 1) > 0)
        qc_fail(refusal, QC_ERROR_INPUT, "wrong PIN for %s; try again in %d s", supervisor->name,
                lock_out_s(wrong + 1));
    else
        qc_fail(refusal, QC_ERROR_INPUT, "wrong PIN for %s; try again", supervisor->name);
    return qc_db_add_pin_try(db, supervisor->name, act, QC_PIN_WRONG, error);
}

char *
qc_authority_approve(QcStation *station, const QcCredentials *credentials, const char *act,
                     GError **error)
{
    const QcCredentials given = credentials != NULL ? *credentials : (QcCredentials){0};
    QcDb *db = qc_station_get_db(station, error);
    /* The write lock makes tries from several processes wait in line, so that each is counted. */
    g_autoptr(QcTransaction) transaction =
        db != NULL ? qc_db_begin(db, QC_TRANSACTION_DURABLE, error) : NULL;
    g_autoptr(GPtrArray) supervisors =
        transaction != NULL ? qc_authority_list_supervisors(station, error) : NULL;
    g_autoptr(GError) refusal = NULL;
    const QcPerson *supervisor;

    if (supervisors == NULL)
        return NULL;
    if (supervisors->len == 0 && given.supervisor == NULL)
        return g_strdup(qc_station_get_operator(station));
    supervisor = choose_supervisor(station, supervisors, given.supervisor, error);
    if (supervisor == NULL)
        return NULL;
    if (given.pin == NULL || *given.pin == '\0') {
        qc_fail(error, QC_ERROR_INPUT, "only a supervisor may %s; give %s's PIN", act,
                supervisor->name);
        return NULL;
    }
    if (!try_pin(db, supervisor, given.pin, act, &refusal, error) ||
        !qc_transaction_commit(transaction, error))
        return NULL;
    if (refusal != NULL) {
        g_propagate_error(error, g_steal_pointer(&refusal));
        return NULL;
    }
    if (qc_people_find(supervisors, qc_station_get_operator(station)) == supervisor)
        qc_station_set_operator(station, qc_station_get_operator(station), TRUE);
    return g_strdup(supervisor->name);
}

gboolean
qc_authority_approve_by_pin(QcStation *station, const QcCredentials *credentials, const char *act,
                            char **approver, GError **error)
{
    gboolean needed;

    *approver = NULL;
    if (!qc_authority_needs_pin(station, &needed, error))
        return FALSE;
    if (needed)
        *approver = qc_authority_approve(station, credentials, act, error);
    return !needed || *approver != NULL;
}
