#include "station/cli/trial-text.h"

#include <stdio.h>

#include "station/cli/table.h"

void
qc_print_stress_spec(const QcStressSpec *spec)
{
    printf("%s (%s)\n  %s", spec->kind, spec->clause, spec->conditions);
    if (spec->duration_h > 0)
        printf("; at least %s h", QC_NUMBER(spec->duration_h));
    if (spec->longest_h > 0)
        printf("; at most %s h", QC_NUMBER(spec->longest_h));
    if (spec->cycles > 0)
        printf("; %d cycles", spec->cycles);
    if (spec->recovery_h > 0)
        printf("; then %s h to recover", QC_NUMBER(spec->recovery_h));
    putchar('\n');
    if (spec->note != NULL)
        printf("  %s\n", spec->note);
}

void
qc_print_trial_result(const QcTrial *trial)
{
    g_autofree char *reason = NULL;
    QcTrialResult result = qc_trial_assess(trial, &reason);

    printf("Trial %s, %s of %s%s: %s - %s\n", trial->name, trial->spec->kind, trial->part->number,
           trial->simulated ? " (SIMULATED)" : "", qc_trial_result_names[result], reason);
}

static void
print_stress(const QcStress *stress)
{
    g_autofree char *time = qc_table_format_time(stress->recorded_at);

    printf("Applied: %s", stress->applied);
    if (!isnan(stress->duration_h))
        printf("; %s h", QC_NUMBER(stress->duration_h));
    if (stress->cycles > 0)
        printf("; %d cycles", stress->cycles);
    if (!isnan(stress->recovery_h))
        printf("; recovered for %s h", QC_NUMBER(stress->recovery_h));
    printf(" (%s, %s)\n", stress->recorded_by, time);
}

static void
print_run(const QcRun *run, QcPhase phase)
{
    printf("  %s: %s%s%s\n", qc_phase_names[phase], qc_verdict_names[run->verdict],
           *run->detail != '\0' ? " - " : "", run->detail);
    for (guint i = 0; i < run->steps->len; i++) {
        const QcStep *step = run->steps->pdata[i];

        if (step->verdict == QC_STEP_WAIVED)
            printf("    %s waived: %s\n", step->name, step->detail);
    }
}

static void
add_change(QcTable *table, const QcChange *change)
{
    const QcMeasurement *after = change->after;
    g_autofree char *allowed = qc_range_describe(&after->range, after->unit);
    g_autofree char *percent = isnan(change->change_percent)
                                   ? g_strdup("-")
                                   : g_strdup_printf("%+.1f %%", change->change_percent);

    qc_table_add(table, "  %s %s\t%.4g\t%.4g %s\t%s\t%s%s", after->name,
                 after->point != NULL ? after->point : "", change->before->value, after->value,
                 after->unit, percent, qc_range_is_open(&after->range) ? "-" : allowed,
                 after->passed ? "" : " FAILED");
}

static void
print_unit(const QcTrialUnit *unit)
{
    g_autoptr(GArray) changes = qc_trial_unit_compare(unit);
    g_autoptr(QcTable) table = qc_table_new();

    printf("\n%s: %s\n", unit->serial, qc_trial_result_names[unit->result]);
    for (int phase = 0; phase < QC_N_PHASES; phase++) {
        if (unit->runs[phase] != NULL)
            print_run(unit->runs[phase], phase);
    }
    if (changes->len == 0)
        return;
    qc_table_add(table, "  Reading\tBefore\tAfter\tChange\tAllowed");
    for (guint i = 0; i < changes->len; i++)
        add_change(table, &g_array_index(changes, QcChange, i));
    qc_table_print(table);
}

void
qc_print_trial(const QcTrial *trial)
{
    g_autoptr(GArray) units = qc_trial_list_units(trial);

    qc_print_trial_result(trial);
    if (trial->lot_name != NULL)
        printf("Lot: %s\n", trial->lot_name);
    printf("Required: ");
    qc_print_stress_spec(trial->spec);
    if (trial->stress != NULL)
        print_stress(trial->stress);
    for (guint i = 0; i < units->len; i++)
        print_unit(&g_array_index(units, QcTrialUnit, i));
}
