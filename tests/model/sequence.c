#include "station/severity.h"
#include "tests/model/model.h"

#define MAX_ACTS 60

int counts[N_COUNTS];

static QcDb *
get_db(const Model *model)
{
    return qc_station_get_db(model->station, NULL);
}

static void
open_lot(Model *model)
{
    static const QcSampling samplings[] = {QC_SAMPLING_SINGLE, QC_SAMPLING_DOUBLE,
                                           QC_SAMPLING_MULTIPLE};
    static const double aqls[] = {2.5, 6.5, 10};
    QcLot *lot = model->lot = qc_lot_new();
    QcScheme *scheme = &lot->plan.scheme;

    lot->code = g_strdup("L");
    lot->supplier = g_strdup("supplier-1");
    lot->station = g_strdup("station-1");
    lot->opened_by = g_strdup("inspector-1");
    lot->simulated = TRUE;
    *scheme = model->part->scheme;
    scheme->sampling = samplings[g_rand_int_range(model->dice, 0, G_N_ELEMENTS(samplings))];
    scheme->counting = roll(model, 30) ? QC_COUNTING_DEFECTS : QC_COUNTING_DEFECTIVES;
    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++)
        scheme->aql[c] = aqls[g_rand_int_range(model->dice, 0, G_N_ELEMENTS(aqls))];
    lot->plan.lot_size = g_rand_int_range(model->dice, 2, MAX_UNITS + 1);
    g_assert_true(qc_severity_assign(get_db(model), lot, model->part->number, NULL));
    g_assert_true(qc_db_add_lot(get_db(model), lot, model->part, NULL));
}

static QcLotStatus *
read_status(const Model *model)
{
    QcLotStatus *status = qc_lot_get_brief_status(model->station, model->lot->name, NULL, NULL);

    g_assert_nonnull(status);
    return status;
}

static QcDecision
close_lot(Model *model)
{
    g_autoptr(QcLotStatus) status = qc_lot_close(model->station, model->lot->name, NULL);

    g_assert_nonnull(status);
    g_string_append_printf(model->story, "close: %s\n", qc_decision_names[status->lot->decision]);
    return status->lot->decision;
}

/* The lot could be closed at any moment, so this holds for the decision as it stands. */
static const char *
check_decision(const Model *model, QcDecision decision)
{
    QcDecision truth = decide_by_truth(model);

    if (decision == QC_DECISION_ACCEPT && truth != QC_DECISION_ACCEPT)
        return "the lot is accepted, though its first drawn units do not accept it";
    if (decision == QC_DECISION_REJECT && truth != QC_DECISION_REJECT)
        return "the lot is rejected, though its first drawn units do not reject it";
    return NULL;
}

static Unit *
find_unit(Model *model, const QcUnit *unit)
{
    return &model->units[g_ascii_strtoll(unit->serial + 1, NULL, 10) - 1];
}

/* Goes on drawing for a while whatever the lot waits for, as someone in a hurry would. */
static void
act(Model *model, const QcSample *sample, int percent_bad)
{
    gboolean can_draw = model->n_units < model->lot->plan.lot_size;
    Unit *unit;

    if (model->n_units == 0 || (can_draw && roll(model, sample->tally.to_draw > 0 ? 75 : 20))) {
        unit = &model->units[model->n_units++];
        make_unit(model, unit, percent_bad);
        test_unit(model, unit);
        return;
    }
    unit = &model->units[g_rand_int_range(model->dice, 0, model->n_units)];
    if (sample->holds->len > 0 && roll(model, 70))
        unit = find_unit(model, sample->holds->pdata[g_rand_int(model->dice) % sample->holds->len]);
    if (roll(model, 50) || !answer_unit(model, unit))
        test_unit(model, unit);
}

/* Closes the lot as soon as it can be, and then takes all of that back. */
static QcDecision
answer_in_turn(Model *model, gboolean backwards, int *n_answered)
{
    g_autoptr(QcTransaction) taken_back = qc_db_begin(get_db(model), QC_TRANSACTION_DURABLE, NULL);
    QcDecision decision = QC_DECISION_PENDING;

    g_assert_nonnull(taken_back);
    g_string_append(model->story, backwards ? "or backwards:\n" : "in turn:\n");
    for (int i = 0; i < model->n_units && decision == QC_DECISION_PENDING; i++) {
        Unit *unit = &model->units[backwards ? model->n_units - 1 - i : i];

        while (decision == QC_DECISION_PENDING && answer_unit(model, unit)) {
            decision = close_lot(model);
            ++*n_answered;
        }
    }
    return decision;
}

static const char *
check_order_of_answering(Model *model)
{
    int n_forwards = 0, n_backwards = 0;
    QcDecision forwards = answer_in_turn(model, FALSE, &n_forwards);
    QcDecision backwards = answer_in_turn(model, TRUE, &n_backwards);

    counts[COUNT_REORDERED] += MAX(n_forwards, n_backwards) > 1;
    return forwards != backwards ? "the order of answering changes the decision"
                                 : check_decision(model, forwards);
}

static const char *
play(Model *model)
{
    const int percent_bad = g_rand_int_range(model->dice, 0, 25);

    for (int i = 0; i < MAX_ACTS; i++) {
        g_autoptr(QcLotStatus) status = read_status(model);
        const QcSample *sample = status->progress->sample;
        const char *problem = check_decision(model, sample->decision);

        if (problem == NULL && sample->holds->len > 1 && roll(model, 30))
            problem = check_order_of_answering(model);
        if (problem != NULL)
            return problem;
        if (roll(model, sample->decision == QC_DECISION_PENDING ? 5 : 60)) {
            if (close_lot(model) != sample->decision)
                return "the lot closes as something else than it stood at";
            counts[COUNT_ACCEPTED] += sample->decision == QC_DECISION_ACCEPT;
            counts[COUNT_REJECTED] += sample->decision == QC_DECISION_REJECT;
            if (sample->decision != QC_DECISION_PENDING)
                break;
        }
        act(model, sample, percent_bad);
    }
    return NULL;
}

static void
tell_truth(const Model *model)
{
    g_autoptr(QcLotStatus) status = read_status(model);
    g_autofree char *explanation = qc_lot_explain_decision(status->lot, status->progress);

    g_string_append_printf(model->story, "%s\n", explanation);
    for (int i = 0; i < model->n_drawn; i++) {
        const Unit *unit = model->drawn[i];

        g_string_append_printf(model->story, "place %d: %s, major %d, spots %d, chip %d\n", i + 1,
                               unit->serial, unit->major, unit->n_spots, unit->chip);
    }
}

char *
play_sequence(QcStation *station, const QcPart *part, guint32 seed)
{
    g_autoptr(GRand) dice = g_rand_new_with_seed(seed);
    g_autoptr(GString) story = g_string_new(NULL);
    Model model = {station, part, dice, .story = story};
    g_autoptr(QcTransaction) never_committed =
        qc_db_begin(get_db(&model), QC_TRANSACTION_DURABLE, NULL);
    g_autoptr(QcLot) lot = NULL;
    g_autofree char *scheme = NULL;
    const char *problem;

    g_assert_nonnull(never_committed);
    open_lot(&model);
    lot = model.lot;
    problem = play(&model);
    if (problem == NULL)
        return NULL;
    tell_truth(&model);
    scheme = qc_scheme_describe(&lot->plan.scheme);
    return g_strdup_printf("seed %u: %s\n%s; lot of %d\n%s", seed, problem, scheme,
                           lot->plan.lot_size, story->str);
}
