#include "station/cli/lot-text.h"

#include <stdio.h>

#include "station/cli/attempt-text.h"
#include "station/cli/evidence-text.h"
#include "station/cli/life-text.h"
#include "station/cli/plan-text.h"
#include "station/cli/severity-text.h"
#include "station/cli/table.h"
#include "station/json/lot-json.h"

#define MAX_HOLDS_SHOWN 20

static void
print_units(const GPtrArray *units, gboolean all_units)
{
    g_autoptr(QcTable) table = qc_table_new();
    guint listed = 0;

    qc_table_add(table, "Serial\tVerdict\tClass\tAttempts\tDetail");
    for (guint i = 0; i < units->len; i++) {
        const QcUnit *unit = g_ptr_array_index(units, i);

        if (!all_units && (unit->verdict == QC_VERDICT_PASS || unit->draw == 0))
            continue;
        qc_table_add(table, "%s\t%s\t%s\t%d\t%s%s", unit->serial, qc_verdict_names[unit->verdict],
                     qc_class_names[unit->defect_class], (int)unit->attempts->len,
                     unit->draw == 0 ? "not drawn: " : "", unit->detail);
        listed++;
    }
    if (listed > 0) {
        putchar('\n');
        qc_table_print(table);
    }
}

void
qc_print_decision(const QcLotStatus *status)
{
    const QcLot *lot = status->lot;
    QcDecision decision = qc_lot_status_get_decision(status);
    g_autofree char *word = g_ascii_strup(qc_decision_names[decision], -1);
    g_autofree char *reason = qc_lot_explain_decision(lot, status->progress);
    g_autofree char *holds = qc_sample_describe_holds(status->progress->sample, MAX_HOLDS_SHOWN);
    g_autofree char *defectives =
        qc_sample_describe_defectives(status->progress->sample, G_MAXUINT);
    g_autofree char *unfinished =
        qc_sample_describe_unfinished(status->progress->sample, G_MAXUINT);

    printf("Lot %s%s: %s%s%s\n", lot->name, lot->simulated ? " (simulated)" : "",
           lot->cancelled ? "" : word, lot->cancelled ? "" : ". ", reason);
    if (holds != NULL && qc_lot_is_open(lot))
        printf("Waiting for %s.\n", holds);
    if (defectives != NULL && decision == QC_DECISION_ACCEPT)
        printf("Remove from the lot: %s.\n", defectives);
    if (unfinished != NULL && decision == QC_DECISION_ACCEPT)
        printf("Not fully checked, beyond the sample: %s.\n", unfinished);
}

void
qc_print_notices(const QcLotStatus *status)
{
    fflush(stdout);
    for (GStrv notice = status->notices; notice != NULL && *notice != NULL; notice++)
        fprintf(stderr, "Note on lot %s: %s\n", status->lot->name, *notice);
}

void
qc_call_tell_decision(QcCall *call, const QcLotStatus *status, const char *serial)
{
    if (call->json != NULL)
        qc_json_add_lot_decision(call->json, status, serial);
    else
        qc_print_decision(status);
}

QcExit
qc_call_tell_lot(QcCall *call, const QcLotStatus *status)
{
    if (status == NULL)
        return QC_EXIT_ERROR;
    if (call->json != NULL) {
        qc_json_add_lot(call->json, status);
        return QC_EXIT_DONE;
    }
    qc_print_lot(status, qc_call_has(call, "all"));
    qc_print_notices(status);
    return QC_EXIT_DONE;
}

void
qc_print_criteria_change(FILE *out, const QcCriteriaChange *change, const char *heading)
{
    fprintf(out, "%s:\n", heading);
    for (GStrv line = change->differences; *line != NULL; line++)
        fprintf(out, "  %s\n", *line);
}

static void
print_changes(const QcLotStatus *status)
{
    const QcCriteriaChange *change = status->evidence->criteria_change;
    const GPtrArray *corrections = status->lot->corrections;

    if (change != NULL || corrections->len > 0)
        putchar('\n');
    if (change != NULL) {
        g_autofree char *heading = qc_criteria_change_describe(change);

        qc_print_criteria_change(stdout, change, heading);
    }
    for (guint i = 0; i < corrections->len; i++) {
        g_autofree char *text = qc_correction_describe(corrections->pdata[i]);

        printf("%s: %s\n", qc_correction_get_title(corrections->pdata[i]), text);
    }
}

static void
print_lot(const QcLotStatus *status, gboolean all_units, gboolean every_item)
{
    const QcLot *lot = status->lot;
    g_autoptr(QcTable) table = qc_table_new();
    g_autofree char *opened = qc_table_format_time(lot->opened_at);
    g_autofree char *closed = qc_table_format_time(lot->closed_at);
    g_autofree char *sample = qc_lot_evidence_describe_sample(status->evidence);

    qc_table_add(table, "Lot\t%s%s", lot->name, lot->simulated ? "  (SIMULATED)" : "");
    qc_table_add(table, "Part\t%s, criteria revision %s", lot->part_number, lot->part_revision);
    qc_table_add(table, "Supplier\t%s", lot->supplier);
    qc_table_add_delivery(table, lot);
    qc_table_add(table, "Opened\t%s by %s", opened, lot->opened_by);
    if (lot->closed_at != 0)
        qc_table_add(table, "Closed\t%s by %s", closed, lot->closed_by);
    if (sample != NULL)
        qc_table_add(table, "Approved sample\t%s", sample);
    qc_table_print(table);
    putchar('\n');
    qc_print_plan(&lot->plan, &status->progress->sample->tally);
    qc_print_severity_reasons(&lot->plan, lot->severity_reasons);
    qc_print_qualification(status->evidence, every_item);
    qc_print_lot_findings(status->progress->lot_findings);
    print_units(status->progress->sample->units, all_units);
    qc_print_attempt_notes(status->attempt_notes);
    print_changes(status);
    qc_print_lot_cautions(status->evidence, all_units);
    putchar('\n');
    qc_print_decision(status);
    qc_print_dispositions(lot);
}

void
qc_print_lot(const QcLotStatus *status, gboolean all_units)
{
    print_lot(status, all_units, FALSE);
}

void
qc_print_lot_in_full(const QcLotStatus *status, gboolean all_units)
{
    print_lot(status, all_units, TRUE);
}
