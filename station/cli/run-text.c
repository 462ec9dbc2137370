#include "station/cli/run-text.h"

#define STEP_COLUMN 22
#define FINDING_COLUMN 17

/* Readings of one name follow each other, and are told as one span. Returns the index after them.
 */
static guint
append_span(GString *text, const GPtrArray *measurements, guint index)
{
    const QcMeasurement *first = g_ptr_array_index(measurements, index);
    g_autofree char *allowed = qc_range_describe(&first->range, first->unit);
    double lowest = first->value, highest = first->value;
    gboolean marginal = FALSE, one_range = TRUE;

    for (; index < measurements->len; index++) {
        const QcMeasurement *next = g_ptr_array_index(measurements, index);

        if (!g_str_equal(next->name, first->name))
            break;
        marginal |= next->marginal;
        one_range &= g_str_equal(next->clause, first->clause);
        lowest = MIN(lowest, next->value);
        highest = MAX(highest, next->value);
    }
    g_string_append_printf(text, "%s%s %.4g", text->len > 0 ? "; " : "", first->name, lowest);
    if (highest > lowest)
        g_string_append_printf(text, " to %.4g", highest);
    g_string_append_printf(text, "%s%s", *first->unit != '\0' ? " " : "", first->unit);
    if (one_range && !qc_range_is_open(&first->range))
        g_string_append_printf(text, " (%s)", allowed);
    if (marginal)
        g_string_append(text, " MARGINAL");
    return index;
}

void
qc_print_step_findings(const QcStep *step)
{
    for (guint i = 0; i < step->findings->len; i++) {
        const QcGradedFinding *graded = step->findings->pdata[i];
        const QcRuling *ruling = &graded->ruling;
        g_autofree char *photos = qc_graded_finding_list_photos(graded);

        printf("    %u. %-*s %-9s %s", i + 1, FINDING_COLUMN, graded->finding->kind,
               ruling->standing == QC_STANDING_DEFECT ? qc_class_names[ruling->defect_class]
                                                      : qc_standing_names[ruling->standing],
               ruling->reason);
        if (graded->finding->remark != NULL)
            printf("; %s", graded->finding->remark);
        if (photos != NULL)
            printf("; photo %s", photos);
        putchar('\n');
    }
    for (guint i = 0; i < step->breaches->len; i++) {
        const QcRuling *breach = &g_array_index(step->breaches, QcRuling, i);

        if (qc_graded_findings_find(step->findings, breach->reason) == NULL &&
            !g_str_equal(breach->reason, step->detail))
            printf("    also: %s\n", breach->reason);
    }
}

static void
print_step(const QcStep *step)
{
    g_autoptr(GString) text = g_string_new(step->detail);
    g_autofree char *line = NULL;

    for (guint i = 0; step->verdict == QC_STEP_PASS && i < step->measurements->len;)
        i = append_span(text, step->measurements, i);
    line = g_strdup_printf("  %-*s %-8s %s", STEP_COLUMN, step->name,
                           qc_step_verdict_names[step->verdict], text->str);
    puts(g_strchomp(line));
    qc_print_step_findings(step);
}

static void
print_verdict(const QcRun *run)
{
    g_autofree char *verdict = g_ascii_strup(qc_verdict_names[run->verdict], -1);

    printf("%s: %s", run->serial, verdict);
    if (run->defect_class != QC_CLASS_NONE)
        printf(" (%s)", qc_class_names[run->defect_class]);
    printf("%s%s\n", *run->detail != '\0' ? " - " : "", run->detail);
}

static void
print_start(const QcRun *run, const QcPart *part)
{
    printf("%s, attempt %d: %s on bench %s\n", run->serial, run->attempt, part->number, run->bench);
    for (guint i = 0; i < run->instruments->len; i++) {
        const QcUsedInstrument *used = g_ptr_array_index(run->instruments, i);

        if (used->overdue)
            printf("Warning: the calibration of the %s (%s) is overdue since %s\n", used->role,
                   used->device, used->calibration_due);
    }
    for (guint i = 0; i < run->warnings->len; i++)
        printf("Warning: %s\n", (const char *)g_ptr_array_index(run->warnings, i));
}

void
qc_print_event(const QcEvent *event, gpointer data)
{
    if (event->kind == QC_EVENT_RUN_STARTED)
        print_start(event->run, event->part);
    else if (event->kind == QC_EVENT_STEP_ENDED)
        print_step(event->step);
    else if (event->kind == QC_EVENT_VERDICT)
        print_verdict(event->run);
    fflush(stdout);
}

QcExit
qc_exit_for_verdict(QcVerdict verdict)
{
    static const QcExit exits[] = {
        [QC_VERDICT_PASS] = QC_EXIT_DONE,
        [QC_VERDICT_FAIL] = QC_EXIT_FAILED,
        [QC_VERDICT_INCOMPLETE] = QC_EXIT_INCOMPLETE,
        [QC_VERDICT_ERROR] = QC_EXIT_STATION,
        [QC_VERDICT_ABORTED] = QC_EXIT_STATION,
        [QC_VERDICT_RUNNING] = QC_EXIT_STATION,
    };

    return exits[verdict];
}
