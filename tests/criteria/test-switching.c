#include "criteria/sampling/limit-numbers.h"
#include "criteria/sampling/switching.h"

#define MIL_D QC_STANDARD_MIL_105D
#define MIL_E QC_STANDARD_MIL_105E
#define ISO QC_STANDARD_ISO_2859_1
#define TEN "AAAAAAAAAA"

static QcSwitchLot
make_lot(const QcSwitchState *state, QcStandard standard, QcSwitchKind kind)
{
    return (QcSwitchLot){
        .lot = "L", .kind = kind, .standard = standard, .aql = 1.5, .severity = state->severity};
}

/* A letter an event: Accepted, Gap, Rejected, Finding, Undecided, reSubmitted, accepted though
 * opened on Normal; consent, tighten, resume. Lots are named by their place, from L1. */
static void
play(QcSwitchState *state, QcStandard standard, const char *events)
{
    static const QcSwitchKind kinds[128] = {
        ['G'] = QC_SWITCH_IN_GAP,        ['R'] = QC_SWITCH_REJECTED,    ['F'] = QC_SWITCH_FINDING,
        ['U'] = QC_SWITCH_UNDECIDED,     ['S'] = QC_SWITCH_RESUBMITTED, ['c'] = QC_SWITCH_CONSENT,
        ['t'] = QC_SWITCH_SET_TIGHTENED, ['r'] = QC_SWITCH_RESUME,
    };

    for (int i = 0; events[i] != '\0'; i++) {
        g_autofree char *name = g_strdup_printf("L%d", i + 1);
        QcSwitchLot lot = make_lot(state, standard, kinds[(guchar)events[i]]);

        lot.lot = name;
        if (events[i] == 'N')
            lot.severity = QC_SEVERITY_NORMAL;
        if (g_ascii_islower(events[i]))
            qc_switching_add_act(state, lot.kind, "lead", "agreed");
        else
            qc_switching_add_lot(state, &lot);
    }
}

static void
test_histories(void)
{
    static const struct {
        QcStandard standard;
        const char *events;
        const char *state;
        const char *reason;
    } cases[] = {
        {MIL_E, "R", "normal", "starts on normal"},
        {MIL_E, "RR", "tightened", "2 of 2 consecutive lots were rejected: L1, L2"},
        {MIL_E, "ARAAAF", "tightened", "2 of 5 consecutive lots were rejected: L2, L6"},
        {MIL_E, "RAAAAR", "normal", "starts on normal"},
        {MIL_E, "RAAAARR", "tightened", ": L6, L7"},
        {MIL_E, "RAAAUSR", "tightened", ": L1, L7"},
        {MIL_E, "RRAAAA", "tightened", ": L1, L2"},
        {MIL_E, "RRAAAAA", "normal", "L3 to L7"},
        {MIL_E, "RRAAAARAAAA", "tightened", ": L1, L2"},
        {MIL_E, "RRAAAANUS", "tightened", ": L1, L2"},
        {MIL_E, "RRAAAAAR", "normal", "L3 to L7"},
        {MIL_E, "RRRRRR", "tightened", ": L1, L2"},
        {MIL_E, "RRRARRRAAAAR", "discontinued", ": L3, L5, L6, L7, L12"},
        {MIL_E, "RRRRRRRAAAAA", "discontinued", "5 lots"},
        {MIL_E, "RRRRRRRrRRRR", "tightened", "resumed by lead: agreed"},
        {ISO, "tRRRRR", "discontinued", "5 lots"},
        {QC_STANDARD_Z1_4, "tRRRRR", "discontinued", "5 lots"},
        {QC_STANDARD_GB_2828_87, "tRRRRR", "discontinued", "5 lots"},
        {MIL_D, "tRRRRRRRRR", "tightened", "set to tightened by lead"},
        {MIL_D, "tAAAARAAAAR", "discontinued", "10 consecutive lots, up to L11"},
        {MIL_D, "tAAAARAAAAA", "normal", "L7 to L11"},
        {MIL_E, TEN, "normal", "starts on normal"},
        {MIL_E, TEN "cAU", "reduced", "10 accepted lots in a row from L1: agreed"},
        {MIL_E, TEN "cG", "normal", "L12 was accepted between Ac and Re"},
        {MIL_E, TEN "cRR", "normal", "L12 was rejected"},
    };

    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_auto(QcSwitchState) state = {0};

        play(&state, cases[i].standard, cases[i].events);
        g_test_message("%s: %s", cases[i].events, qc_switch_state_get_reason(&state));
        g_assert_cmpstr(qc_switch_state_get_name(&state), ==, cases[i].state);
        g_assert_nonnull(strstr(qc_switch_state_get_reason(&state), cases[i].reason));
    }
}

static void
test_limit_numbers(void)
{
    g_assert_cmpint(qc_limit_number_get(19, 1000), ==, QC_LIMIT_TOO_FEW_UNITS);
    g_assert_cmpint(qc_limit_number_get(799, 0.25), ==, QC_LIMIT_TOO_FEW_UNITS);
    g_assert_cmpint(qc_limit_number_get(800, 0.25), ==, 0);
    g_assert_cmpint(qc_limit_number_get(1249, 1.5), ==, 7);
    g_assert_cmpint(qc_limit_number_get(1250, 1.5), ==, 13);
    g_assert_cmpint(qc_limit_number_get(130, 10), ==, 7);
    g_assert_cmpint(qc_limit_number_get(49, 650), ==, 178);
    g_assert_cmpint(qc_limit_number_get(5000, 10), ==, 181);
}

static void
test_offer_by_limit_number(void)
{
    g_auto(QcSwitchState) state = {0};

    play(&state, MIL_E, TEN "A");
    g_assert_true(qc_switching_offers_reduced(&state, &(QcLookBack){10, 800, 7}));
    g_assert_false(qc_switching_offers_reduced(&state, &(QcLookBack){10, 800, 8}));
    g_assert_false(qc_switching_offers_reduced(&state, &(QcLookBack){9, 800, 0}));
    g_assert_false(qc_switching_offers_reduced(&state, &(QcLookBack){11, 129, 0}));
    g_assert_true(qc_switching_wants_more(&state, &(QcLookBack){10, 129, 0}));
    g_assert_false(qc_switching_wants_more(&state, &(QcLookBack){10, 130, 0}));
    g_assert_false(qc_switching_wants_more(&state, &(QcLookBack){11, 129, 0}));
}

static void
test_gb_is_never_offered_reduced(void)
{
    g_auto(QcSwitchState) state = {0};

    play(&state, QC_STANDARD_GB_2828_87, TEN TEN);
    g_assert_false(qc_switching_offers_reduced(&state, &(QcLookBack){10, 800, 0}));
}

static int
score(QcSwitchState *state, int ac, int defective)
{
    QcSwitchLot lot =
        make_lot(state, ISO, defective > ac ? QC_SWITCH_REJECTED : QC_SWITCH_ACCEPTED);

    lot.ac = ac;
    lot.defective = defective;
    qc_switching_add_lot(state, &lot);
    return state->score;
}

static void
test_switching_score(void)
{
    g_auto(QcSwitchState) state = {0};

    g_assert_cmpint(score(&state, 1, 1), ==, 2);
    g_assert_cmpint(score(&state, 2, 1), ==, 5);
    g_assert_cmpint(score(&state, 5, 3), ==, 8);
    g_assert_cmpint(score(&state, 5, 4), ==, 0);
    g_assert_cmpint(score(&state, 0, 0), ==, 2);
    g_assert_cmpint(score(&state, 0, 1), ==, 0);
    play(&state, ISO, TEN "AAAA");
    g_assert_false(qc_switching_offers_reduced(&state, &(QcLookBack){0}));
    g_assert_cmpint(score(&state, 0, 0), ==, 30);
    g_assert_true(qc_switching_offers_reduced(&state, &(QcLookBack){0}));
}

static void
test_new_criteria_end_reduced_but_not_tightened(void)
{
    g_auto(QcSwitchState) state = {0};

    play(&state, MIL_E, TEN "c");
    qc_switching_use_criteria(&state, MIL_E, 1.5);
    g_assert_cmpint(state.severity, ==, QC_SEVERITY_REDUCED);
    qc_switching_use_criteria(&state, MIL_E, 1.0);
    g_assert_cmpint(state.severity, ==, QC_SEVERITY_NORMAL);
    play(&state, MIL_E, TEN);
    play(&state, MIL_D, "A");
    g_assert_cmpint(state.accepted_in_row, ==, 1);
    play(&state, MIL_D, "RR");
    qc_switching_use_criteria(&state, ISO, 4.0);
    g_assert_cmpint(state.severity, ==, QC_SEVERITY_TIGHTENED);
}

static void
test_only_resumption_ends_discontinuation(void)
{
    g_auto(QcSwitchState) state = {0};

    play(&state, MIL_E, "tRRRR");
    g_assert_false(qc_switching_allows(&state, QC_SWITCH_RESUME, FALSE));
    g_assert_false(qc_switching_allows(&state, QC_SWITCH_SET_TIGHTENED, FALSE));
    g_assert_true(qc_switching_allows(&state, QC_SWITCH_SET_NORMAL, FALSE));
    play(&state, MIL_E, "R");
    g_assert_true(qc_switching_allows(&state, QC_SWITCH_RESUME, FALSE));
    g_assert_false(qc_switching_allows(&state, QC_SWITCH_SET_NORMAL, FALSE));
}

static void
test_a_lot_is_read_by_class(void)
{
    QcPlan plan = {0};
    QcTally tally = {.classes[QC_CLASS_MAJOR] = {.decision = QC_DECISION_ACCEPT, .in_gap = TRUE}};

    g_assert_cmpint(qc_switching_read_lot("L", &plan, &tally, QC_CLASS_MAJOR).kind, ==,
                    QC_SWITCH_IN_GAP);
    g_assert_cmpint(qc_switching_read_lot("L", &plan, &tally, QC_CLASS_MINOR).kind, ==,
                    QC_SWITCH_UNDECIDED);
    plan.scheme.sampling = QC_SAMPLING_FIXED;
    g_assert_cmpint(qc_switching_read_lot("L", &plan, &tally, QC_CLASS_MAJOR).kind, ==,
                    QC_SWITCH_OTHER_PLAN);
}

int
main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/switching/histories", test_histories);
    g_test_add_func("/switching/limit-numbers", test_limit_numbers);
    g_test_add_func("/switching/offer-by-limit-number", test_offer_by_limit_number);
    g_test_add_func("/switching/gb", test_gb_is_never_offered_reduced);
    g_test_add_func("/switching/score", test_switching_score);
    g_test_add_func("/switching/new-criteria", test_new_criteria_end_reduced_but_not_tightened);
    g_test_add_func("/switching/resumption", test_only_resumption_ends_discontinuation);
    g_test_add_func("/switching/read-lot", test_a_lot_is_read_by_class);
    return g_test_run();
}
