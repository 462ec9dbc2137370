#include "ui/history/lot-list.h"

/* Shared with the desk's thread, which alone sets the ids. They do not change after that. */
typedef struct {
    QcLotFilter filter; /* owns its strings */
    gboolean in_place;
    GCancellable *cancellable;
    GArray *ids;
} Search;

struct _QcLotHit {
    GObject parent;
    QcLotList *list; /* NULL once the list has moved on */
    guint position;
    gboolean wanted;
    QcLot *lot;
    char *serial;
};

struct _QcLotList {
    GObject parent;
    Search *latest;
    Search *shown;
    guint length;
    GHashTable *hits; /* position to QcLotHit, for as long as someone else holds it */
    gboolean reading;
};

typedef struct {
    QcLotHit *hit;
    gint64 id;
    QcLot *lot;
    char *serial;
} Row;

typedef struct {
    Search *search;
    GArray *rows;
} Page;

static void init_model(GListModelInterface *model);
static void read_wanted_soon(QcLotList *self);

G_DEFINE_FINAL_TYPE(QcLotHit, qc_lot_hit, G_TYPE_OBJECT)
G_DEFINE_FINAL_TYPE_WITH_CODE(QcLotList, qc_lot_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, init_model))

const QcLot *
qc_lot_hit_get_lot(QcLotHit *self)
{
    return self->lot;
}

const char *
qc_lot_hit_get_serial(QcLotHit *self)
{
    return self->serial;
}

static void
finalize_hit(GObject *object)
{
    QcLotHit *self = QC_LOT_HIT(object);

    if (self->list != NULL)
        g_hash_table_remove(self->list->hits, GUINT_TO_POINTER(self->position));
    qc_lot_free(self->lot);
    g_free(self->serial);
    G_OBJECT_CLASS(qc_lot_hit_parent_class)->finalize(object);
}

static void
qc_lot_hit_class_init(QcLotHitClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize_hit;
    g_signal_new("loaded", QC_TYPE_LOT_HIT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
}

static void
qc_lot_hit_init(QcLotHit *self)
{
    self->wanted = TRUE;
}

static void
detach_hit(gpointer hit)
{
    ((QcLotHit *)hit)->list = NULL;
}

static void
clear_search(gpointer data)
{
    Search *search = data;

    g_free((char *)search->filter.text);
    g_free((char *)search->filter.part_number);
    g_free((char *)search->filter.supplier);
    g_object_unref(search->cancellable);
    g_clear_pointer(&search->ids, g_array_unref);
}

static void
release_search(gpointer search)
{
    g_rc_box_release_full(search, clear_search);
}

static void
free_page(gpointer data)
{
    Page *page = data;

    for (guint i = 0; i < page->rows->len; i++) {
        Row *row = &g_array_index(page->rows, Row, i);

        g_object_unref(row->hit);
        qc_lot_free(row->lot);
        g_free(row->serial);
    }
    g_array_unref(page->rows);
    release_search(page->search);
    g_free(page);
}

static gboolean
read_page(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Page *page = data;
    QcDb *db = qc_station_get_db(station, error);
    g_autoptr(QcTransaction) snapshot =
        db != NULL ? qc_db_begin(db, QC_TRANSACTION_READ, error) : NULL;

    for (guint i = 0; snapshot != NULL && i < page->rows->len; i++) {
        Row *row = &g_array_index(page->rows, Row, i);

        row->lot = qc_db_get_lot_by_id(db, row->id, error);
        if (row->lot == NULL ||
            !qc_db_find_matching_serial(db, &page->search->filter, row->id, &row->serial, error))
            return FALSE;
    }
    return snapshot != NULL;
}

static void
take_page(gpointer owner, gpointer data, const GError *error)
{
    QcLotList *self = owner;
    Page *page = data;

    self->reading = FALSE;
    if (error != NULL) {
        g_signal_emit_by_name(self, "failed", error->message);
        return;
    }
    for (guint i = 0; i < page->rows->len; i++) {
        Row *row = &g_array_index(page->rows, Row, i);

        qc_lot_free(row->hit->lot);
        g_free(row->hit->serial);
        row->hit->lot = g_steal_pointer(&row->lot);
        row->hit->serial = g_steal_pointer(&row->serial);
        g_signal_emit_by_name(row->hit, "loaded");
    }
    read_wanted_soon(self);
}

/* One page is read at a time, so the rows that a view has scrolled past meanwhile never are. */
static gboolean
read_wanted(gpointer data)
{
    static const QcJob job = {read_page, take_page, free_page};
    QcLotList *self = data;
    Page *page = g_new(Page, 1);
    GHashTableIter hits;
    QcLotHit *hit;

    *page = (Page){g_rc_box_acquire(self->shown), g_array_new(FALSE, FALSE, sizeof(Row))};
    g_hash_table_iter_init(&hits, self->hits);
    while (g_hash_table_iter_next(&hits, NULL, (gpointer *)&hit)) {
        if (!hit->wanted)
            continue;

        Row row = {g_object_ref(hit), g_array_index(self->shown->ids, gint64, hit->position)};

        hit->wanted = FALSE;
        g_array_append_val(page->rows, row);
    }
    self->reading = page->rows->len > 0;
    if (self->reading)
        qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, page, NULL);
    else
        free_page(page);
    return G_SOURCE_REMOVE;
}

static void
read_wanted_soon(QcLotList *self)
{
    if (!self->reading)
        g_idle_add_full(G_PRIORITY_DEFAULT, read_wanted, self, NULL);
    self->reading = TRUE;
}

static GType
get_item_type(GListModel *model)
{
    return QC_TYPE_LOT_HIT;
}

static guint
get_n_items(GListModel *model)
{
    return QC_LOT_LIST(model)->length;
}

static gpointer
get_item(GListModel *model, guint position)
{
    QcLotList *self = QC_LOT_LIST(model);
    QcLotHit *hit = g_hash_table_lookup(self->hits, GUINT_TO_POINTER(position));

    if (hit != NULL)
        return g_object_ref(hit);
    if (position >= get_n_items(model))
        return NULL;
    hit = g_object_new(QC_TYPE_LOT_HIT, NULL);
    hit->list = self;
    hit->position = position;
    g_hash_table_insert(self->hits, GUINT_TO_POINTER(position), hit);
    read_wanted_soon(self);
    return hit;
}

static void
init_model(GListModelInterface *model)
{
    model->get_item_type = get_item_type;
    model->get_n_items = get_n_items;
    model->get_item = get_item;
}

static gboolean
find_lots(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Search *search = data;
    QcDb *db = qc_station_get_db(station, error);

    search->ids = db != NULL ? qc_db_find_lots(db, &search->filter, error) : NULL;
    return search->ids != NULL;
}

static void
want_again(gpointer position, gpointer hit, gpointer data)
{
    ((QcLotHit *)hit)->wanted = TRUE;
}

static gboolean
is_beyond(gpointer position, gpointer hit, gpointer n_kept)
{
    return GPOINTER_TO_UINT(position) >= GPOINTER_TO_UINT(n_kept);
}

static void
set_length(QcLotList *self, guint length)
{
    guint before = self->length;
    guint common = MIN(before, length);

    self->length = length;
    if (length != before)
        g_list_model_items_changed(G_LIST_MODEL(self), common, before - common, length - common);
}

static void
take_search(gpointer owner, gpointer data, const GError *error)
{
    QcLotList *self = owner;
    Search *search = data;
    guint n_before = self->length;

    if (search != self->latest)
        return;
    if (error != NULL) {
        g_signal_emit_by_name(self, "failed", error->message);
        return;
    }

    gboolean same =
        n_before > 0 && n_before == search->ids->len &&
        memcmp(self->shown->ids->data, search->ids->data, n_before * sizeof(gint64)) == 0;

    guint n_kept = same || search->in_place ? MIN(n_before, search->ids->len) : 0;

    g_clear_pointer(&self->shown, release_search);
    self->shown = g_rc_box_acquire(search);
    g_hash_table_foreach_remove(self->hits, is_beyond, GUINT_TO_POINTER(n_kept));
    g_hash_table_foreach(self->hits, want_again, NULL);
    read_wanted_soon(self);
    /* In one step, a GtkListView would look through every new item for its old ones. */
    set_length(self, n_kept);
    set_length(self, search->ids->len);
    g_signal_emit_by_name(self, "searched");
}

void
qc_lot_list_search(QcLotList *self, const QcLotFilter *filter, gboolean in_place)
{
    static const QcJob job = {find_lots, take_search, release_search};
    Search *search = g_rc_box_new0(Search);

    search->filter = *filter;
    search->filter.text = g_strdup(filter->text);
    search->filter.part_number = g_strdup(filter->part_number);
    search->filter.supplier = g_strdup(filter->supplier);
    search->in_place = in_place;
    search->cancellable = g_cancellable_new();
    if (self->latest != NULL)
        g_cancellable_cancel(self->latest->cancellable);
    g_clear_pointer(&self->latest, release_search);
    self->latest = search;
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self,
                g_rc_box_acquire(search), search->cancellable);
}

static void
finalize_list(GObject *object)
{
    QcLotList *self = QC_LOT_LIST(object);

    g_idle_remove_by_data(self);
    g_hash_table_unref(self->hits);
    g_clear_pointer(&self->latest, release_search);
    g_clear_pointer(&self->shown, release_search);
    G_OBJECT_CLASS(qc_lot_list_parent_class)->finalize(object);
}

static void
qc_lot_list_class_init(QcLotListClass *class)
{
    G_OBJECT_CLASS(class)->finalize = finalize_list;
    g_signal_new("searched", QC_TYPE_LOT_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    g_signal_new("failed", QC_TYPE_LOT_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
                 G_TYPE_STRING);
}

static void
qc_lot_list_init(QcLotList *self)
{
    self->hits = g_hash_table_new_full(NULL, NULL, NULL, detach_hit);
}
