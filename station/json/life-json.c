#include "station/json/life-json.h"

static void
add_count_if_known(JsonBuilder *json, const char *name, int count)
{
    if (count != 0)
        qc_json_int(json, name, count);
    else
        qc_json_text(json, name, NULL);
}

void
qc_json_add_delivery(JsonBuilder *json, const QcLot *lot)
{
    const QcDelivery *delivery = &lot->delivery;

    qc_json_text(json, "order", delivery->order);
    qc_json_text(json, "date_code", delivery->date_code);
    qc_json_text(json, "received_on", delivery->received_on);
    qc_json_text(json, "label", delivery->label);
    qc_json_text(json, "resubmits", delivery->resubmits);
    add_count_if_known(json, "quantity_ordered", delivery->quantity_ordered);
    add_count_if_known(json, "per_box", delivery->per_box);
    add_count_if_known(json, "boxes_per_carton", delivery->boxes_per_carton);
    qc_json_int(json, "pick_seed", delivery->pick_seed);
}
