#include "station/line/watchers.h"

typedef struct {
    const QcMachineObserver *observer;
    gpointer data;
} Watcher;

struct QcWatchers {
    const QcMachineStatus *status;
    GArray *all;
    gboolean telling;
    gboolean has_untold_change;
};

QcWatchers *
qc_watchers_new(const QcMachineStatus *status)
{
    QcWatchers *watchers = g_new0(QcWatchers, 1);

    watchers->status = status;
    watchers->all = g_array_new(FALSE, FALSE, sizeof(Watcher));
    return watchers;
}

void
qc_watchers_free(QcWatchers *watchers)
{
    g_array_unref(watchers->all);
    g_free(watchers);
}

void
qc_watchers_add(QcWatchers *watchers, const QcMachineObserver *observer, gpointer data)
{
    Watcher watcher = {observer, data};

    g_array_append_val(watchers->all, watcher);
}

void
qc_watchers_remove(QcWatchers *watchers, gpointer data)
{
    for (guint i = watchers->all->len; i-- > 0;) {
        if (g_array_index(watchers->all, Watcher, i).data == data)
            g_array_remove_index(watchers->all, i);
    }
}

static void
catch_up(QcWatchers *watchers)
{
    watchers->telling = TRUE;
    while (watchers->has_untold_change) {
        watchers->has_untold_change = FALSE;
        for (guint i = 0; i < watchers->all->len; i++) {
            const Watcher *watcher = &g_array_index(watchers->all, Watcher, i);

            if (watcher->observer->changed != NULL)
                watcher->observer->changed(watchers->status, watcher->data);
        }
    }
    watchers->telling = FALSE;
}

void
qc_watchers_tell_change(QcWatchers *watchers)
{
    watchers->has_untold_change = TRUE;
    if (!watchers->telling)
        catch_up(watchers);
}

void
qc_watchers_tell_event(QcWatchers *watchers, const QcLineEvent *event)
{
    for (guint i = 0; i < watchers->all->len; i++) {
        const Watcher *watcher = &g_array_index(watchers->all, Watcher, i);

        if (watcher->observer->event != NULL)
            watcher->observer->event(watchers->status->ticket, event, watcher->data);
    }
}

void
qc_watchers_tell_result(QcWatchers *watchers, guint64 ticket, const QcLineResult *result)
{
    watchers->telling = TRUE;
    watchers->has_untold_change = !result->repeated;
    for (guint i = 0; i < watchers->all->len; i++) {
        const Watcher *watcher = &g_array_index(watchers->all, Watcher, i);

        if (watcher->observer->result != NULL)
            watcher->observer->result(ticket, result, watcher->data);
    }
    catch_up(watchers);
}
