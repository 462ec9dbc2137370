#include "station/cli/evidence-text.h"

#include <stdio.h>

#include "station/approval/sample.h"
#include "station/cli/table.h"

#define MAX_WARNINGS 5

void
qc_print_approval(const QcApproval *approval, const QcPart *part)
{
    g_autofree char *description = qc_approval_describe(approval, part);
    g_autoptr(GArray) rows = qc_sample_list_limits(approval->sample, part);
    g_autoptr(QcTable) table = qc_table_new();

    printf("Approved sample of %s%s: %s\n\n", approval->part_number,
           approval->simulated ? " (SIMULATED)" : "", description);
    qc_table_add(table, "Reading\tTaken on\tValue\tAllowed\tSet by");
    for (guint i = 0; i < rows->len; i++) {
        const QcSampleLimit *row = &g_array_index(rows, QcSampleLimit, i);
        g_autofree char *allowed = qc_range_describe(&row->range, row->limit->unit);
        g_autofree char *value =
            isnan(row->value) ? g_strdup("not measured")
                              : g_strjoin(" ", QC_NUMBER(row->value), row->limit->unit, NULL);

        qc_table_add(table, "%s\t%s\t%s\t%s\t%s", row->limit->name,
                     row->point != NULL ? row->point : "", value, allowed,
                     row->sets_limit ? "sample" : "part file");
    }
    qc_table_print(table);
    for (guint i = 0; i < approval->instruments->len; i++) {
        const QcUsedInstrument *used = approval->instruments->pdata[i];

        if (used->overdue)
            printf("CALIBRATION OVERDUE: %s (%s), due %s\n", used->role, used->device,
                   used->calibration_due);
    }
    for (guint i = 0; i < approval->warnings->len; i++)
        printf("Warning: %s\n", (const char *)approval->warnings->pdata[i]);
}

static char *
list_figures(const QcItem *item)
{
    GString *text = g_string_new(NULL);

    for (guint i = 0; i < item->figures->len; i++) {
        const QcFigure *figure = item->figures->pdata[i];
        g_autofree char *found = qc_figure_describe(figure, item->limit);

        g_string_append_printf(text, "%s%s%s", i > 0 ? "; " : "", found,
                               figure->superseded ? " (superseded)" : "");
    }
    return g_string_free(text, FALSE);
}

void
qc_print_qualification(const QcLotEvidence *evidence, gboolean every_item)
{
    g_autofree char *counts = qc_qualification_summarise(evidence->items);
    g_autoptr(QcTable) table = qc_table_new();
    guint listed = 0;

    printf("\nQualification items: %s\n", counts);
    qc_table_add(table, "Item\tResult\tAllowed\tFigures");
    for (guint i = 0; i < evidence->items->len; i++) {
        const QcItem *item = evidence->items->pdata[i];
        g_autofree char *allowed = qc_range_describe(&item->limit->range, item->limit->unit);
        g_autofree char *figures = list_figures(item);

        if (!every_item && item->result == QC_ITEM_NOT_MEASURED)
            continue;
        qc_table_add(table, "%s\t%s\t%s\t%s", item->limit->name,
                     qc_item_result_titles[item->result], allowed, figures);
        listed++;
    }
    if (listed > 0)
        qc_table_print(table);
}

void
qc_print_lot_cautions(const QcLotEvidence *evidence, gboolean all_warnings)
{
    g_autoptr(GString) lines = g_string_new(NULL);
    guint n_shown =
        all_warnings ? evidence->warnings->len : MIN(evidence->warnings->len, MAX_WARNINGS);

    for (guint i = 0; i < evidence->instruments->len; i++) {
        g_autofree char *overdue =
            qc_lot_instrument_describe_overdue(evidence->instruments->pdata[i]);

        if (overdue != NULL)
            g_string_append_printf(lines, "CALIBRATION OVERDUE: %s\n", overdue);
    }
    for (guint i = 0; i < n_shown; i++) {
        g_autofree char *warning = qc_lot_warning_describe(evidence->warnings->pdata[i]);

        g_string_append_printf(lines, "Warning: %s\n", warning);
    }
    if (n_shown < evidence->warnings->len)
        g_string_append(lines, "'lcdqc lot show --all' lists the other warnings.\n");
    if (lines->len > 0)
        printf("\n%s", lines->str);
}
