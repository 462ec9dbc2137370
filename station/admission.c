#include "station/admission.h"

#include "criteria/spelling.h"
#include "station/history.h"
#include "station/severity.h"

static gboolean
check_twin(const QcLot *lot, const QcPart *part, const char *serial, const char *other,
           GError **error)
{
    g_autofree char *key = qc_serial_make_twin_key(serial, part->serial_case_matters);
    g_autofree char *other_key = qc_serial_make_twin_key(other, part->serial_case_matters);

    return !g_str_equal(key, other_key) ||
           qc_fail(error, QC_ERROR_INPUT,
                   "'%s' differs from unit '%s' of lot %s only in case or spacing; to test that "
                   "unit again, give '%s'",
                   serial, other, lot->name, other);
}

/* Earlier versions stored a serial with its width and invisible characters. */
static const char *
find_spelling(GStrv like, const char *serial)
{
    for (; *like != NULL; like++) {
        g_autofree char *plain = qc_spelling_make_plain(*like);

        if (g_str_equal(plain, serial))
            return *like;
    }
    return NULL;
}

static char *
choose_spelling(QcDb *db, const QcLot *lot, const QcPart *part, const char *serial,
                const char *except, GError **error)
{
    g_auto(GStrv) like = qc_db_list_like_serials(db, lot->id, serial, error);
    const char *stored = like != NULL ? find_spelling(like, serial) : NULL;

    if (like == NULL || stored != NULL)
        return g_strdup(stored);
    for (GStrv other = like; *other != NULL; other++) {
        if (g_strcmp0(*other, except) != 0 && !check_twin(lot, part, serial, *other, error))
            return NULL;
    }
    return qc_part_check_serial(part, serial, error) ? g_strdup(serial) : NULL;
}

gboolean
qc_admission_check_spelling(QcDb *db, const QcLot *lot, const QcPart *part, const char *serial,
                            const char *except, GError **error)
{
    g_autofree char *spelling = choose_spelling(db, lot, part, serial, except, error);

    return spelling != NULL;
}

/* A unit under test on another bench is about to take a place. */
static int
count_taken(const QcSample *sample, const QcUnit *except)
{
    int count = sample->n_drawn;

    for (guint i = 0; i < sample->units->len; i++) {
        const QcUnit *unit = sample->units->pdata[i];

        count += unit != except && unit->draw == 0 && unit->remedy == QC_REMEDY_WAIT;
    }
    return count;
}

static gboolean
check_room(QcDb *db, const QcLot *lot, const char *serial, GError **error)
{
    g_autoptr(QcLotProgress) progress = NULL;
    const QcUnit *unit;
    gboolean has_room;

    if (!qc_db_has_room_for_new_unit(db, lot, serial, &has_room, error))
        return FALSE;
    if (has_room)
        return TRUE;
    progress = qc_db_get_brief_progress(db, lot, serial, error);
    if (progress == NULL)
        return FALSE;
    unit = serial != NULL ? qc_sample_find_unit(progress->sample, serial) : NULL;
    if (unit != NULL && unit->withdrawn)
        return qc_fail(error, QC_ERROR_INPUT, "unit %s of lot %s is %s; take another unit", serial,
                       lot->name, unit->detail);
    return (unit != NULL && unit->draw != 0) ||
           count_taken(progress->sample, unit) < lot->plan.lot_size ||
           qc_fail(error, QC_ERROR_INPUT,
                   "all %d units of lot %s are drawn, and %s is not among them; check the serial, "
                   "or correct the lot's size or a mistyped serial",
                   lot->plan.lot_size, lot->name, serial != NULL ? serial : "a new one");
}

static void
warn_of_part_number(const QcLot *lot, QcRun *run)
{
    g_autofree char *serial = qc_serial_make_loose_key(run->serial, FALSE);
    g_autofree char *number = qc_serial_make_loose_key(lot->part_number, FALSE);

    if (g_str_equal(serial, number))
        g_ptr_array_add(
            run->warnings,
            g_strdup_printf(
                "the serial that was given, %s, is the part number, which every unit has",
                run->serial));
}

static gboolean
warn_of_earlier_failure(QcDb *db, const QcLot *lot, QcRun *run, GError **error)
{
    g_autoptr(GArray) ids = qc_db_list_lots_with_failed_step(db, lot->id, run->serial, error);

    for (guint i = 0; ids != NULL && i < ids->len; i++) {
        g_autoptr(QcLot) other = qc_db_get_lot_by_id(db, g_array_index(ids, gint64, i), error);
        g_autoptr(QcLotProgress) progress =
            other != NULL ? qc_db_get_brief_progress(db, other, run->serial, error) : NULL;
        const QcUnit *unit;

        if (progress == NULL)
            return FALSE;
        unit = qc_sample_find_unit(progress->sample, run->serial);
        if (unit == NULL || unit->verdict != QC_VERDICT_FAIL)
            continue;
        g_ptr_array_add(run->warnings,
                        g_strdup_printf("a unit with the serial %s failed in lot %s from %s",
                                        run->serial, other->code, other->supplier));
        break;
    }
    return ids != NULL;
}

gboolean
qc_admission_check_unit(QcDb *db, const QcLot *lot, const QcPart *part, const char *serial,
                        QcRun *run, GError **error)
{
    g_autofree char *spelling = NULL;

    if (serial == NULL)
        return check_room(db, lot, NULL, error);
    spelling = choose_spelling(db, lot, part, serial, NULL, error);
    if (spelling == NULL || !check_room(db, lot, spelling, error))
        return FALSE;
    if (run == NULL)
        return TRUE;
    g_free(run->serial);
    run->serial = g_steal_pointer(&spelling);
    warn_of_part_number(lot, run);
    return warn_of_earlier_failure(db, lot, run, error);
}

static gboolean
check_is_retest(QcDb *db, const QcLot *lot, const QcRun *run, GError **error)
{
    g_auto(GStrv) like = qc_db_list_like_serials(db, lot->id, run->serial, error);

    return like != NULL && (g_strv_contains((const char *const *)like, run->serial) ||
                            qc_fail(error, QC_ERROR_INPUT,
                                    "lot %s has no attempt of %s, so this is no retest; check the "
                                    "serial, or give no reason",
                                    lot->name, run->serial));
}

static gboolean
admit(QcDb *db, const QcPart *part, QcRun *run, GError **error)
{
    g_autoptr(QcLot) lot = NULL;
    g_autofree char *refusal = NULL;

    if (!qc_history_review(db, run->operator_name, error) ||
        !qc_db_check_lot_is_open(db, run->lot_id, error))
        return FALSE;
    lot = qc_db_get_lot_by_id(db, run->lot_id, error);
    if (lot == NULL || !qc_severity_follow_history(db, lot, &refusal, error))
        return FALSE;
    if (refusal != NULL)
        return qc_fail(error, QC_ERROR_INPUT, "lot %s cannot be started: %s", lot->name, refusal);
    return qc_admission_check_unit(db, lot, part, run->new_serial ? NULL : run->serial, run,
                                   error) &&
           (run->retest_reason == NULL || check_is_retest(db, lot, run, error));
}

gboolean
qc_admission_start_run(QcDb *db, const QcPart *part, QcRun *run, GError **error)
{
    g_autoptr(QcTransaction) transaction = qc_db_begin(db, QC_TRANSACTION_WRITE, error);

    if (transaction == NULL || !admit(db, part, run, error) || !qc_db_start_run(db, run, error))
        return FALSE;
    if (qc_transaction_commit(transaction, error))
        return TRUE;
    qc_db_release_run(db, run);
    return FALSE;
}
