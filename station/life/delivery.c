#include "station/life/delivery.h"

#include "db/suppliers.h"
#include "station/field.h"
#include "station/input/dates.h"

static gboolean
take_text(char **field, const char *what, const char *text, GError **error)
{
    if (text != NULL)
        *field = qc_field_clean(what, text, QC_MAX_NAME_LENGTH, error);
    return text == NULL || *field != NULL;
}

static gboolean
take_count(int *field, const char *what, int count, GError **error)
{
    *field = count;
    return (count >= 0 && count <= QC_MAX_LOT_SIZE) ||
           qc_fail(error, QC_ERROR_INPUT, "the %s must be from 1 to %d, not %d", what,
                   QC_MAX_LOT_SIZE, count);
}

static gboolean
take_date(char **field, const char *text, GError **error)
{
    g_autofree char *clean = NULL;

    if (text == NULL)
        return TRUE;
    if (!take_text(&clean, "date of receipt", text, error))
        return FALSE;
    *field = qc_date_read(clean, QC_DATE_ORDER_UNKNOWN, error);
    if (*field == NULL)
        g_prefix_error(error, "the date of receipt: ");
    return *field != NULL;
}

static gboolean
take_seed(guint32 *field, const char *text, GError **error)
{
    guint64 seed = g_random_int();

    if (text != NULL && !g_ascii_string_to_unsigned(text, 10, 0, G_MAXUINT32, &seed, NULL))
        return qc_fail(error, QC_ERROR_INPUT,
                       "the pick seed must be a whole number from 0 to %u, not '%s'", G_MAXUINT32,
                       text);
    *field = (guint32)seed;
    return TRUE;
}

gboolean
qc_packing_check(int per_box, int boxes_per_carton, GError **error)
{
    return boxes_per_carton == 0 || per_box != 0 ||
           qc_fail(error, QC_ERROR_INPUT,
                   "the boxes per carton locate nothing alone; give the units per box too");
}

gboolean
qc_lot_describe_delivery(QcLot *lot, const QcLotRequest *request, GError **error)
{
    QcDelivery *delivery = &lot->delivery;

    if (!qc_packing_check(request->per_box, request->boxes_per_carton, error))
        return FALSE;
    if (request->label != NULL)
        delivery->label = g_utf8_make_valid(request->label, -1);
    return take_seed(&delivery->pick_seed, request->pick_seed, error) &&
           take_text(&delivery->order, "purchase order", request->order, error) &&
           take_text(&delivery->date_code, "date code", request->date_code, error) &&
           take_date(&delivery->received_on, request->received_on, error) &&
           take_count(&delivery->quantity_ordered, "quantity ordered", request->quantity_ordered,
                      error) &&
           take_count(&delivery->per_box, "units per box", request->per_box, error) &&
           take_count(&delivery->boxes_per_carton, "boxes per carton", request->boxes_per_carton,
                      error);
}

static gboolean
check_is_same_goods(QcDb *db, const QcLot *lot, const char *part_number, const QcLot *earlier,
                    GError **error)
{
    gboolean same_supplier = TRUE;

    if (g_ascii_strcasecmp(earlier->part_number, part_number) != 0)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s is of part %s, not %s; open this one as a new lot", earlier->name,
                       earlier->part_number, part_number);
    if (earlier->simulated != lot->simulated)
        return qc_fail(error, QC_ERROR_INPUT, "lot %s is %s; resubmit it on that kind of bench",
                       earlier->name, earlier->simulated ? "simulated" : "real");
    if (lot->plan.lot_size > earlier->plan.lot_size)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s had %d units, so it cannot come back with %d; open this one as a "
                       "new lot",
                       earlier->name, earlier->plan.lot_size, lot->plan.lot_size);
    if (lot->supplier != NULL &&
        !qc_db_is_same_supplier(db, earlier->supplier, lot->supplier, &same_supplier, error))
        return FALSE;
    return same_supplier ||
           qc_fail(error, QC_ERROR_INPUT, "lot %s is from %s, not %s; open this one as a new lot",
                   earlier->name, earlier->supplier, lot->supplier);
}

static gboolean
check_is_first(QcDb *db, const QcLot *lot, const QcLot *earlier, GError **error)
{
    g_autoptr(QcLot) other = NULL;
    gint64 id;

    if (!qc_db_find_resubmission(db, earlier->id, lot->id, &id, error))
        return FALSE;
    if (id == 0)
        return TRUE;
    other = qc_db_get_lot_by_id(db, id, error);
    return other != NULL &&
           qc_fail(error, QC_ERROR_INPUT,
                   "lot %s is resubmitted already, as %s; a rejection allows one resubmission",
                   earlier->name, other->name);
}

/* A resubmitted lot stays out of the supplier's history, so not every lot may claim to be one. */
gboolean
qc_lot_check_resubmission(QcDb *db, const QcLot *lot, const char *part_number, GError **error)
{
    g_autoptr(QcLot) earlier = NULL;

    if (lot->resubmits_id == 0)
        return TRUE;
    earlier = qc_db_get_lot_by_id(db, lot->resubmits_id, error);
    if (earlier == NULL)
        return FALSE;
    if (earlier->decision != QC_DECISION_REJECT || earlier->cancelled)
        return qc_fail(error, QC_ERROR_INPUT,
                       "lot %s is %s; only a lot that was closed as rejected can be resubmitted",
                       earlier->name,
                       earlier->cancelled        ? "cancelled"
                       : earlier->closed_at != 0 ? "accepted"
                                                 : "still open");
    return check_is_same_goods(db, lot, part_number, earlier, error) &&
           check_is_first(db, lot, earlier, error);
}

gboolean
qc_lot_link_resubmission(QcLot *lot, QcStation *station, const QcPart *part, const char *name,
                         GError **error)
{
    g_autoptr(QcLot) earlier = name != NULL ? qc_lot_find(station, name, error) : NULL;

    if (earlier == NULL)
        return name == NULL;
    lot->resubmits_id = earlier->id;
    if (qc_lot_check_resubmission(qc_station_get_db(station, NULL), lot, part->number, error))
        return TRUE;
    lot->resubmits_id = 0;
    return FALSE;
}
