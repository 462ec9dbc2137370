#include "db/people.h"

#include "criteria/spelling.h"
#include "db/query.h"

static const char *const outcome_names[] = {
    [QC_PIN_RIGHT] = "right",
    [QC_PIN_WRONG] = "wrong",
    [QC_PIN_CLOCK_BACK] = "clock-back",
};

void
qc_person_free(QcPerson *person)
{
    g_free(person->name);
    g_free(person->pin_hash);
    g_free(person->approved_by);
    g_free(person);
}

GPtrArray *
qc_db_list_people(QcDb *db, GError **error)
{
    g_autoptr(GPtrArray) people = g_ptr_array_new_with_free_func((GDestroyNotify)qc_person_free);
    g_auto(QcQuery) query = qc_query_start(db, "list-people", NULL);

    while (qc_query_next(&query)) {
        QcPerson *person = g_new(QcPerson, 1);

        person->name = qc_query_dup(&query);
        person->pin_hash = qc_query_dup(&query);
        person->supervisor = qc_query_int(&query);
        person->retired = qc_query_int(&query);
        person->approved_by = qc_query_dup(&query);
        person->changed_at = qc_query_int(&query);
        g_ptr_array_add(people, person);
    }
    return qc_query_check(&query, error) ? g_steal_pointer(&people) : NULL;
}

QcPerson *
qc_people_find(const GPtrArray *people, const char *name)
{
    g_autofree char *valid = g_utf8_make_valid(name, -1);
    g_autofree char *plain = qc_spelling_make_plain(valid);
    QcPerson *lookalike = NULL;

    for (guint i = 0; i < people->len; i++) {
        QcPerson *person = people->pdata[i];
        g_autofree char *known = qc_spelling_make_plain(person->name);

        if (g_ascii_strcasecmp(person->name, name) == 0)
            return person;
        if (g_ascii_strcasecmp(known, plain) == 0)
            lookalike = person;
    }
    return lookalike;
}

static gboolean
store(QcDb *db, const char *query, const QcValue *values, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_DURABLE, error);

    return transaction != NULL && qc_db_insert(db, query, values, error) != 0 &&
           qc_transaction_commit(transaction, error);
}

gboolean
qc_db_put_person(QcDb *db, const QcPerson *person, GError **error)
{
    return store(db, "add-person",
                 QC_VALUES(QC_TEXT(person->name), QC_TEXT(person->pin_hash),
                           QC_BOOL(person->supervisor), QC_BOOL(person->retired),
                           QC_TEXT(person->approved_by), QC_INT(g_get_real_time())),
                 error);
}

gboolean
qc_db_add_pin_try(QcDb *db, const char *supervisor, const char *act, QcPinOutcome outcome,
                  GError **error)
{
    return store(db, "add-pin-try",
                 QC_VALUES(QC_TEXT(supervisor), QC_TEXT(act), QC_TEXT(outcome_names[outcome]),
                           QC_INT(g_get_real_time())),
                 error);
}

gboolean
qc_db_count_wrong_tries(QcDb *db, const char *supervisor, int *count, gint64 *since_us,
                        GError **error)
{
    g_auto(QcQuery) query = qc_query_start(db, "count-wrong-tries", QC_VALUES(QC_TEXT(supervisor)));

    if (!qc_query_expect_row(&query, error))
        return FALSE;
    *count = (int)qc_query_int(&query);
    *since_us = qc_query_int(&query);
    return TRUE;
}

gboolean
qc_db_add_waiver_approval(QcDb *db, const char *bench, gboolean simulated, const char *waivers,
                          const char *approved_by, GError **error)
{
    return store(db, "add-waiver-approval",
                 QC_VALUES(QC_TEXT(bench), QC_BOOL(simulated), QC_TEXT(waivers),
                           QC_TEXT(approved_by), QC_INT(g_get_real_time())),
                 error);
}

gboolean
qc_db_has_waiver_approval(QcDb *db, const char *bench, gboolean simulated, const char *waivers,
                          gboolean *approved, GError **error)
{
    gint64 found;
    gboolean read = qc_db_select_int(
        db, "has-waiver-approval", QC_VALUES(QC_TEXT(bench), QC_BOOL(simulated), QC_TEXT(waivers)),
        &found, error);

    *approved = found != 0;
    return read;
}

gboolean
qc_db_add_gain_approval(QcDb *db, const char *bench, gboolean simulated, const char *role,
                        QcGain gain, const char *approved_by, GError **error)
{
    return store(db, "add-gain-approval",
                 QC_VALUES(QC_TEXT(bench), QC_BOOL(simulated), QC_TEXT(role), QC_REAL(gain.gain),
                           QC_REAL(gain.offset), QC_TEXT(approved_by), QC_INT(g_get_real_time())),
                 error);
}

gboolean
qc_db_get_approved_gain(QcDb *db, const char *bench, gboolean simulated, const char *role,
                        QcGain *gain, GError **error)
{
    g_auto(QcQuery) query = qc_query_start(
        db, "get-approved-gain", QC_VALUES(QC_TEXT(bench), QC_BOOL(simulated), QC_TEXT(role)));

    *gain = (QcGain){1, 0};
    if (qc_query_next(&query)) {
        gain->gain = qc_query_real(&query);
        gain->offset = qc_query_real(&query);
    }
    return qc_query_check(&query, error);
}
