#include "station/trial/assessment.h"

const char *const qc_trial_result_names[] = {"pending",      "pass",     "fail",
                                             "inconclusive", "excluded", NULL};

static gboolean
is_valid(const QcRun *run)
{
    return run != NULL && qc_verdict_is_valid(run->verdict);
}

static QcTrialResult
judge_unit(const QcTrial *trial, const QcRun *before, const QcRun *after)
{
    if (!is_valid(before))
        return trial->stress != NULL ? QC_TRIAL_EXCLUDED : QC_TRIAL_PENDING;
    if (before->verdict != QC_VERDICT_PASS)
        return QC_TRIAL_EXCLUDED;
    if (!is_valid(after))
        return QC_TRIAL_PENDING;
    return after->verdict == QC_VERDICT_PASS ? QC_TRIAL_PASS : QC_TRIAL_FAIL;
}

QcTrialUnit
qc_trial_get_unit(const QcTrial *trial, const char *serial)
{
    QcTrialUnit unit = {.serial = serial};

    for (int phase = 0; phase < QC_N_PHASES; phase++) {
        for (guint i = 0; i < trial->runs[phase]->len; i++) {
            const QcRun *run = trial->runs[phase]->pdata[i];

            if (!g_str_equal(run->serial, serial))
                continue;
            unit.attempts++;
            if (!is_valid(unit.runs[phase]))
                unit.runs[phase] = run;
        }
    }
    unit.result = judge_unit(trial, unit.runs[QC_PHASE_BEFORE], unit.runs[QC_PHASE_AFTER]);
    return unit;
}

GArray *
qc_trial_list_units(const QcTrial *trial)
{
    const GPtrArray *runs = trial->runs[QC_PHASE_BEFORE];
    GArray *units = g_array_new(FALSE, FALSE, sizeof(QcTrialUnit));

    for (guint i = 0; i < runs->len; i++) {
        const QcRun *run = runs->pdata[i];

        if (run->attempt == 1) {
            QcTrialUnit unit = qc_trial_get_unit(trial, run->serial);

            g_array_append_val(units, unit);
        }
    }
    return units;
}

static void
compare_step(GArray *changes, const QcStep *before, const QcStep *after)
{
    g_autoptr(GPtrArray) unpaired = g_ptr_array_new();

    g_ptr_array_extend(unpaired, before->measurements, NULL, NULL);
    for (guint i = 0; i < after->measurements->len; i++) {
        const QcMeasurement *now = after->measurements->pdata[i];

        for (guint j = 0; j < unpaired->len; j++) {
            const QcMeasurement *then = unpaired->pdata[j];
            QcChange change = {then, now, NAN};

            if (!g_str_equal(then->name, now->name) || g_strcmp0(then->point, now->point) != 0)
                continue;
            if (then->value != 0)
                change.change_percent = 100 * (now->value - then->value) / fabs(then->value);
            g_array_append_val(changes, change);
            g_ptr_array_remove_index(unpaired, j);
            break;
        }
    }
}

GArray *
qc_trial_unit_compare(const QcTrialUnit *unit)
{
    const QcRun *before = unit->runs[QC_PHASE_BEFORE], *after = unit->runs[QC_PHASE_AFTER];
    GArray *changes = g_array_new(FALSE, FALSE, sizeof(QcChange));

    if (!is_valid(before) || !is_valid(after))
        return changes;
    /* Both runs took the steps of the same frozen part. */
    for (guint i = 0; i < MIN(before->steps->len, after->steps->len); i++)
        compare_step(changes, before->steps->pdata[i], after->steps->pdata[i]);
    return changes;
}

/* Surviving less than the datasheet asks proves nothing. */
static char *
describe_shortfall(const QcStressSpec *spec, const QcStress *stress)
{
    if (stress->duration_h < spec->duration_h)
        return g_strdup_printf("the stress lasted %s h of the %s h required",
                               QC_NUMBER(stress->duration_h), QC_NUMBER(spec->duration_h));
    if (stress->cycles < spec->cycles)
        return g_strdup_printf("the stress had %d of the %d cycles required", stress->cycles,
                               spec->cycles);
    return NULL;
}

/* Nor does failing under more than the maker promises. */
static char *
describe_excess(const QcStressSpec *spec, const QcStress *stress)
{
    double longest_h = spec->longest_h > 0 ? spec->longest_h : spec->duration_h;

    if (longest_h > 0 && stress->duration_h > longest_h)
        return g_strdup_printf("the stress lasted %s h, over the datasheet's %s h",
                               QC_NUMBER(stress->duration_h), QC_NUMBER(longest_h));
    if (spec->cycles > 0 && stress->cycles > spec->cycles)
        return g_strdup_printf("the stress had %d cycles, over the datasheet's %d", stress->cycles,
                               spec->cycles);
    return NULL;
}

QcTrialResult
qc_trial_assess(const QcTrial *trial, char **reason)
{
    g_autoptr(GArray) units = qc_trial_list_units(trial);
    g_autofree char *doubt = NULL;
    int counts[QC_TRIAL_EXCLUDED + 1] = {0};
    int stressed, failed;

    if (trial->stress == NULL) {
        *reason = g_strdup("the stress is not recorded yet");
        return QC_TRIAL_PENDING;
    }
    for (guint i = 0; i < units->len; i++)
        counts[g_array_index(units, QcTrialUnit, i).result]++;
    stressed = units->len - counts[QC_TRIAL_EXCLUDED];
    failed = counts[QC_TRIAL_FAIL];
    doubt = (failed > 0 ? describe_excess : describe_shortfall)(trial->spec, trial->stress);
    *reason = g_strdup_printf(
        "%d of %d retested, %d failed%s%s (%s)", stressed - counts[QC_TRIAL_PENDING], stressed,
        failed, doubt != NULL ? "; " : "", doubt != NULL ? doubt : "", trial->spec->clause);
    if (failed == 0 && counts[QC_TRIAL_PENDING] > 0)
        return QC_TRIAL_PENDING;
    if (doubt != NULL)
        return QC_TRIAL_INCONCLUSIVE;
    return failed > 0 ? QC_TRIAL_FAIL : QC_TRIAL_PASS;
}
