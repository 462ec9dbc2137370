#include "station/cli/life-text.h"

#include <stdio.h>

static void
add_if_known(QcTable *table, const char *label, const char *text)
{
    if (text != NULL)
        qc_table_add(table, "%s\t%s", label, text);
}

static void
add_quantity(QcTable *table, int ordered, int received)
{
    if (ordered == received)
        qc_table_add(table, "Quantity\t%d received, as ordered", received);
    else if (ordered != 0)
        qc_table_add(table, "Quantity\t%d received, %d ordered: %d %s", received, ordered,
                     ABS(ordered - received), received < ordered ? "short" : "over");
}

static void
add_packing(QcTable *table, int per_box, int boxes_per_carton)
{
    if (boxes_per_carton != 0)
        qc_table_add(table, "Packing\t%d per box, %d boxes per carton", per_box, boxes_per_carton);
    else if (per_box != 0)
        qc_table_add(table, "Packing\t%d per box", per_box);
}

void
qc_table_add_delivery(QcTable *table, const QcLot *lot)
{
    const QcDelivery *delivery = &lot->delivery;

    add_if_known(table, "Purchase order", delivery->order);
    add_if_known(table, "Date code", delivery->date_code);
    add_if_known(table, "Received", delivery->received_on);
    add_quantity(table, delivery->quantity_ordered, lot->plan.lot_size);
    add_packing(table, delivery->per_box, delivery->boxes_per_carton);
    add_if_known(table, "Resubmits", delivery->resubmits);
    qc_table_add(table, "Pick seed\t%u", delivery->pick_seed);
}

void
qc_print_lot_findings(const GPtrArray *findings)
{
    if (findings->len > 0)
        putchar('\n');
    for (guint i = 0; i < findings->len; i++) {
        const QcLotFinding *finding = g_ptr_array_index(findings, i);
        g_autofree char *text = qc_lot_finding_describe(finding);

        printf("Lot finding %d, %s\n", finding->number, text);
    }
}

void
qc_print_dispositions(const QcLot *lot)
{
    for (guint i = 0; i < lot->dispositions->len; i++) {
        const QcDisposition *disposition = g_ptr_array_index(lot->dispositions, i);
        g_autofree char *text = qc_disposition_describe(disposition);
        g_autofree char *time = qc_table_format_time(disposition->recorded_at);

        printf("%s: %s, %s\n",
               disposition == qc_lot_get_disposition(lot) ? "Disposition" : "Earlier disposition",
               text, time);
    }
}

static void
add_pick(QcTable *table, const QcPick *pick)
{
    if (pick->carton != 0)
        qc_table_add(table, "%d\t%d\t%d\t%d\t%d", pick->order, pick->unit, pick->carton, pick->box,
                     pick->position);
    else if (pick->box != 0)
        qc_table_add(table, "%d\t%d\t%d\t%d", pick->order, pick->unit, pick->box, pick->position);
    else
        qc_table_add(table, "%d\t%d", pick->order, pick->unit);
}

void
qc_print_picks(const QcLot *lot, const QcPickRequest *request, const GArray *picks)
{
    g_autoptr(QcTable) head = qc_table_new();
    g_autoptr(QcTable) table = qc_table_new();

    qc_table_add(head, "Lot\t%s%s", lot->name, lot->simulated ? "  (SIMULATED)" : "");
    qc_table_add(head, "Pick\t%u of %d", picks->len, lot->plan.lot_size);
    add_packing(head, request->per_box, request->boxes_per_carton);
    qc_table_add(head, "Pick seed\t%u", lot->delivery.pick_seed);
    qc_table_print(head);
    putchar('\n');
    qc_table_add(table, "Order\tUnit%s%s", request->boxes_per_carton != 0 ? "\tCarton" : "",
                 request->per_box != 0 ? "\tBox\tPosition" : "");
    for (guint i = 0; i < picks->len; i++)
        add_pick(table, &g_array_index(picks, QcPick, i));
    qc_table_print(table);
    puts("\nTest the units by their order: a smaller sample is the first ones tested.");
}
