#include "station/operators.h"

#include "db/audit.h"
#include "station/field.h"
#include "station/pin.h"

static const struct {
    const char *act;
    const char *done;
    gboolean sets_pin;
} changes[] = {
    [QC_OPERATOR_ADD] = {"add operator", "added operator", FALSE},
    [QC_OPERATOR_ADD_SUPERVISOR] = {"add supervisor", "added supervisor", TRUE},
    [QC_OPERATOR_RETIRE] = {"retire", "retired", FALSE},
    [QC_OPERATOR_SET_PIN] = {"change the PIN of", "changed the PIN of", TRUE},
};

static int
count_supervisors(const GPtrArray *people)
{
    int count = 0;

    for (guint i = 0; i < people->len; i++)
        count += ((const QcPerson *)people->pdata[i])->pin_hash != NULL;
    return count;
}

/* Why the change cannot be made, to follow the name; or NULL. */
static const char *
find_obstacle(const GPtrArray *people, QcOperatorChange change, const char *name)
{
    const QcPerson *person = qc_people_find(people, name);
    gboolean active = person != NULL && !person->retired;
    gboolean supervisor = active && person->supervisor;

    if (change == QC_OPERATOR_ADD ? active : change == QC_OPERATOR_ADD_SUPERVISOR && supervisor)
        return "is listed already; see lcdqc operator list";
    if (change == QC_OPERATOR_SET_PIN && !supervisor)
        return "is not a supervisor, and so has no PIN; see lcdqc operator list";
    if (change == QC_OPERATOR_RETIRE && !active)
        return "is not an active operator; see lcdqc operator list";
    if (change == QC_OPERATOR_RETIRE && supervisor && count_supervisors(people) == 1)
        return "is the last supervisor; add another one first";
    return NULL;
}

static GPtrArray *
list_if_possible(QcDb *db, QcOperatorChange change, const char *name, GError **error)
{
    g_autoptr(GPtrArray) people = qc_db_list_people(db, error);
    const char *obstacle = people != NULL ? find_obstacle(people, change, name) : NULL;

    if (obstacle == NULL)
        return g_steal_pointer(&people);
    qc_fail(error, QC_ERROR_INPUT, "%s %s", name, obstacle);
    return NULL;
}

/* Checks again under the write lock, or two supervisors could retire each other at once. */
static gboolean
store(QcDb *db, QcOperatorChange change, QcPerson person, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);
    g_autoptr(GPtrArray) people =
        transaction != NULL ? list_if_possible(db, change, person.name, error) : NULL;
    const QcPerson *before = people != NULL ? qc_people_find(people, person.name) : NULL;
    g_autofree char *action = NULL;

    if (people == NULL)
        return FALSE;
    if (before != NULL)
        person.name = before->name;
    person.retired = change == QC_OPERATOR_RETIRE;
    person.supervisor =
        person.retired && before != NULL ? before->supervisor : changes[change].sets_pin;
    action = g_strjoin(" ", person.approved_by, changes[change].done, person.name, NULL);
    qc_db_set_action(db, action);
    return qc_db_put_person(db, &person, error) && qc_transaction_commit(transaction, error);
}

gboolean
qc_operator_change(QcStation *station, QcOperatorChange change, const char *name,
                   const char *new_pin, const QcCredentials *credentials, GError **error)
{
    g_autofree char *clean = qc_field_clean("name", name, QC_MAX_NAME_LENGTH, error);
    QcDb *db = clean != NULL ? qc_station_get_db(station, error) : NULL;
    g_autoptr(GPtrArray) people = db != NULL ? list_if_possible(db, change, clean, error) : NULL;
    g_autofree char *act = g_strjoin(" ", changes[change].act, clean, NULL);
    g_autofree char *approver = NULL;
    g_autofree char *hash = NULL;

    if (people == NULL)
        return FALSE;
    if (changes[change].sets_pin) {
        hash = qc_pin_hash(new_pin, error);
        if (hash == NULL)
            return FALSE;
    }
    approver = qc_authority_approve(station, credentials, act, error);
    return approver != NULL &&
           store(db, change, (QcPerson){.name = clean, .pin_hash = hash, .approved_by = approver},
                 error);
}

gboolean
qc_operator_check_active(QcStation *station, GError **error)
{
    QcDb *db = qc_station_get_db(station, error);
    g_autoptr(GPtrArray) people = db != NULL ? qc_db_list_people(db, error) : NULL;
    const QcPerson *person =
        people != NULL ? qc_people_find(people, qc_station_get_operator(station)) : NULL;

    if (person != NULL && person->retired)
        return qc_fail(error, QC_ERROR_INPUT,
                       "operator %s is retired; give another --operator, or see lcdqc operator add",
                       person->name);
    return people != NULL;
}
