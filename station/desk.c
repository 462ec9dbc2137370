#include "station/desk.h"

struct QcDesk {
    QcStation *station;
    GThreadPool *thread;
    GQueue orders; /* those that have not been delivered; main loop only */
    char *operator_name;
    gboolean confirmed;
};

typedef struct {
    QcDesk *desk;
    const QcJob *job;
    GWeakRef owner;
    gpointer data;
    char *operator_name;
    gboolean confirmed;
    GCancellable *cancellable;
    GError *error;
} Order;

static void
order_free(gpointer data)
{
    Order *order = data;

    if (order->job->free_data != NULL)
        order->job->free_data(order->data);
    g_weak_ref_clear(&order->owner);
    g_object_unref(order->cancellable);
    g_clear_error(&order->error);
    g_free(order->operator_name);
    g_free(order);
}

static gboolean
deliver(gpointer data)
{
    Order *order = data;
    g_autoptr(GObject) owner = g_weak_ref_get(&order->owner);

    g_queue_remove(&order->desk->orders, order);
    if (owner != NULL && order->job->done != NULL)
        order->job->done(owner, order->data, order->error);
    order_free(order);
    return G_SOURCE_REMOVE;
}

static void
carry_out(gpointer data, gpointer station)
{
    Order *order = data;

    qc_station_set_operator(station,
                            order->operator_name != NULL ? order->operator_name : g_get_user_name(),
                            order->confirmed);
    if (!g_cancellable_set_error_if_cancelled(order->cancellable, &order->error))
        order->job->work(station, order->data, order->cancellable, &order->error);
    qc_station_catch_up(station);
    g_idle_add_full(G_PRIORITY_DEFAULT, deliver, order, NULL);
}

QcDesk *
qc_desk_new(const char *db_path, const char *bench)
{
    QcDesk *desk = g_new0(QcDesk, 1);

    desk->station = qc_station_new(db_path, bench, NULL);
    desk->thread = g_thread_pool_new(carry_out, desk->station, 1, TRUE, NULL);
    return desk;
}

void
qc_desk_free(QcDesk *desk)
{
    Order *order;

    qc_desk_cancel(desk);
    g_thread_pool_free(desk->thread, FALSE, TRUE);
    while ((order = g_queue_pop_head(&desk->orders)) != NULL) {
        g_idle_remove_by_data(order);
        order_free(order);
    }
    qc_station_free(desk->station);
    g_free(desk->operator_name);
    g_free(desk);
}

void
qc_desk_set_operator(QcDesk *desk, const char *name, gboolean confirmed)
{
    desk->confirmed = confirmed;
    g_free(desk->operator_name);
    desk->operator_name = g_strdup(name);
}

void
qc_desk_add(QcDesk *desk, const QcJob *job, gpointer owner, gpointer data,
            GCancellable *cancellable)
{
    Order *order = g_new0(Order, 1);

    order->desk = desk;
    order->job = job;
    order->data = data;
    order->operator_name = g_strdup(desk->operator_name);
    order->confirmed = desk->confirmed;
    order->cancellable = cancellable != NULL ? g_object_ref(cancellable) : g_cancellable_new();
    g_weak_ref_init(&order->owner, owner);
    g_queue_push_tail(&desk->orders, order);
    g_thread_pool_push(desk->thread, order, NULL);
}

void
qc_desk_cancel(QcDesk *desk)
{
    for (GList *link = desk->orders.head; link != NULL; link = link->next)
        g_cancellable_cancel(((Order *)link->data)->cancellable);
}
