/* Corrects a unit's serial, or withdraws the unit. */
#include "station/admission.h"
#include "station/field.h"
#include "station/life/attempts.h"
#include "station/life/correcting.h"

static const QcUnit *
find_unit(const QcCorrecting *correcting, GError **error)
{
    g_autofree char *serial =
        qc_field_clean("serial", correcting->request->serial, QC_MAX_NAME_LENGTH, error);
    const QcUnit *unit = NULL;

    if (serial != NULL)
        unit = qc_lot_find_unit(correcting->lot, correcting->progress, serial, error);
    return unit != NULL && qc_unit_check_not_withdrawn(unit, error) ? unit : NULL;
}

static gboolean
move_attempts(const QcCorrecting *correcting, const QcUnit *unit, const char *serial,
              GError **error)
{
    const int only = correcting->request->attempt;
    g_autofree char *old =
        only != 0 ? g_strdup_printf("%s (attempt %d)", unit->serial, only) : g_strdup(unit->serial);
    QcCorrection record = correcting->record;
    gint64 id;

    record.subject = record.new_value = serial;
    record.old_value = old;
    id = qc_db_add_correction(correcting->db, correcting->lot->id, &record, 0, error);
    for (guint i = 0; id != 0 && i < unit->attempts->len; i++) {
        const QcAttemptRecord *attempt = unit->attempts->pdata[i];

        if ((only == 0 || attempt->number == only) &&
            !qc_db_move_run(correcting->db, correcting->lot->id, id, attempt->run_id, serial,
                            error))
            return FALSE;
    }
    return id != 0;
}

static gboolean
check_target(const QcCorrecting *correcting, const QcUnit *unit, const QcUnit *target,
             GError **error)
{
    const int only = correcting->request->attempt;

    if (only != 0 && qc_lot_find_attempt(correcting->lot, unit, only, error) == NULL)
        return FALSE;
    if (target == unit)
        return qc_fail(error, QC_ERROR_INPUT, "unit %s has that serial already", unit->serial);
    return target == NULL || qc_unit_check_not_withdrawn(target, error);
}

gboolean
qc_correcting_rename_unit(QcCorrecting *correcting, GError **error)
{
    const QcUnit *unit = find_unit(correcting, error);
    g_autofree char *serial =
        unit != NULL ? qc_field_clean_serial(correcting->request->new_serial, error) : NULL;
    const QcUnit *target;
    const QcPart *part;
    gboolean splits;

    if (serial == NULL)
        return FALSE;
    target = qc_sample_find_unit(correcting->progress->sample, serial);
    splits = correcting->request->attempt != 0 && unit->attempts->len > 1;
    part = qc_station_get_lot_part(correcting->station, correcting->lot, error);
    if (part == NULL || !check_target(correcting, unit, target, error) ||
        !qc_admission_check_spelling(correcting->db, correcting->lot, part, serial,
                                     splits ? NULL : unit->serial, error))
        return FALSE;
    if (splits && (target == NULL || target->draw == 0) &&
        correcting->progress->sample->n_drawn >= correcting->lot->plan.lot_size)
        return qc_fail(error, QC_ERROR_INPUT,
                       "all %d units of lot %s are drawn, so it has no room for %s; correct the "
                       "lot's size first",
                       correcting->lot->plan.lot_size, correcting->lot->name, serial);
    /* Each of these can change the sample. By the last, another module could take a unit's place.
     */
    if (splits)
        correcting->supervisor_act = "move an attempt to another unit";
    else if (target != NULL && target->draw != 0 && unit->draw != 0)
        correcting->supervisor_act = "make one unit of two";
    else if (unit->draw != 0 && unit->verdict != QC_VERDICT_PASS)
        correcting->supervisor_act = "change the serial of a unit that has not passed";
    return move_attempts(correcting, unit, target != NULL ? target->serial : serial, error);
}

/* A unit that was never there leaves the lot its size, so only a person can tell. */
static void
note_short_lot(QcCorrecting *correcting)
{
    const QcSample *sample = correcting->progress->sample;
    const int size = correcting->lot->plan.lot_size;
    const int left = size - (qc_sample_count_tested(sample) - sample->n_drawn) - 1;
    const int needed = MAX(sample->tally.classes[QC_CLASS_MAJOR].drawn,
                           sample->tally.classes[QC_CLASS_MINOR].drawn) +
                       sample->tally.to_draw;

    if (needed <= left || left < 1)
        return;
    correcting->notices = g_new0(char *, 2);
    correcting->notices[0] = g_strdup_printf(
        "The plan needs %d units. If only %d are left in the lot, correct its size.", needed, left);
}

gboolean
qc_correcting_withdraw_unit(QcCorrecting *correcting, GError **error)
{
    const QcUnit *unit = find_unit(correcting, error);
    QcCorrection record = correcting->record;
    const QcAttemptRecord *last;

    if (unit == NULL)
        return FALSE;
    if (unit->draw == 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "nothing was learnt of %s, so it has no place in the sample to give up",
                       unit->serial);
    if (unit->verdict == QC_VERDICT_FAIL)
        return qc_fail(error, QC_ERROR_INPUT,
                       "a defect was found in %s, and it stands; if that result does not describe "
                       "the unit, void it first",
                       unit->serial);
    correcting->supervisor_act = "withdraw a unit";
    note_short_lot(correcting);
    record.subject = unit->serial;
    last = unit->attempts->pdata[unit->attempts->len - 1];
    return qc_db_add_correction(correcting->db, correcting->lot->id, &record, last->run_id,
                                error) != 0;
}
