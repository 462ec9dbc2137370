/* Stored seeds depend on this drawing, so it must never change. It rests on SHA-256 and not on
 * GRand, whose output follows G_RANDOM_VERSION. docs/lots.md specifies it. */
#include "station/life/pick.h"

#include "station/life/delivery.h"

#define N_HASH_VALUES (G_GUINT64_CONSTANT(1) << 32)
#define HASH_HEX_DIGITS 8

static guint64
hash_draw(guint32 seed, guint64 draw)
{
    g_autofree char *text = g_strdup_printf("%u:%" G_GUINT64_FORMAT, seed, draw);
    g_autofree char *hex = g_compute_checksum_for_string(G_CHECKSUM_SHA256, text, -1);

    hex[HASH_HEX_DIGITS] = '\0';
    return g_ascii_strtoull(hex, NULL, 16);
}

static QcPick
locate(int unit, const QcPickRequest *packing)
{
    QcPick pick = {.unit = unit, .position = unit};

    if (packing->per_box != 0) {
        pick.box = (unit - 1) / packing->per_box + 1;
        pick.position = (unit - 1) % packing->per_box + 1;
    }
    if (packing->boxes_per_carton != 0) {
        pick.carton = (pick.box - 1) / packing->boxes_per_carton + 1;
        pick.box = (pick.box - 1) % packing->boxes_per_carton + 1;
    }
    return pick;
}

static GArray *
draw_units(const QcLot *lot, const QcPickRequest *request)
{
    GArray *picks = g_array_new(FALSE, FALSE, sizeof(QcPick));
    g_autoptr(GHashTable) drawn = g_hash_table_new(NULL, NULL);
    const guint64 size = lot->plan.lot_size;
    /* Values beyond the last whole multiple of the size would favour the first units. */
    const guint64 fair_values = N_HASH_VALUES - N_HASH_VALUES % size;

    for (guint64 draw = 1; (int)picks->len < request->count; draw++) {
        guint64 value = hash_draw(lot->delivery.pick_seed, draw);
        QcPick pick = locate((int)(value % size) + 1, request);

        if (value >= fair_values || !g_hash_table_add(drawn, GINT_TO_POINTER(pick.unit)))
            continue;
        pick.order = (int)picks->len + 1;
        g_array_append_val(picks, pick);
    }
    return picks;
}

static int
count_sample(const QcLotStatus *status)
{
    int count = 0;

    for (QcClass c = QC_CLASS_MINOR; c < QC_N_CLASSES; c++) {
        int stage = status->progress->sample->tally.classes[c].stage;

        count = MAX(count, qc_plan_get_inspect(&status->lot->plan, c, stage));
    }
    return count;
}

static int
compare_units(gconstpointer a, gconstpointer b)
{
    return ((const QcPick *)a)->unit - ((const QcPick *)b)->unit;
}

GArray *
qc_lot_pick(const QcLotStatus *status, QcPickRequest *request, GError **error)
{
    const QcLot *lot = status->lot;
    const int most = MIN(lot->plan.lot_size, QC_MAX_PICKS);
    GArray *picks;

    if (request->count == 0)
        request->count = count_sample(status);
    if (request->per_box == 0)
        request->per_box = lot->delivery.per_box;
    if (request->boxes_per_carton == 0)
        request->boxes_per_carton = lot->delivery.boxes_per_carton;
    if (request->count > most) {
        qc_fail(error, QC_ERROR_INPUT,
                "a pick list of lot %s holds at most %d units, not %d; give a smaller --count",
                lot->name, most, request->count);
        return NULL;
    }
    if (!qc_packing_check(request->per_box, request->boxes_per_carton, error))
        return NULL;
    picks = draw_units(lot, request);
    if (request->by_location)
        g_array_sort(picks, compare_units);
    return picks;
}
