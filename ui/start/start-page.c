#include "ui/start/start-page.h"

#include <glib/gi18n.h>

#include "station/input/label.h"
#include "station/lot.h"
#include "station/operators.h"
#include "ui/keys.h"
#include "ui/start/bench-card.h"
#include "ui/start/open-lot-row.h"
#include "ui/window.h"

#define MAX_LOTS 30
#define BENCH_SURVEY_PERIOD_S 3

struct _QcStartPage {
    QcPage parent;
    GtkWidget *new_lot;
    GtkStack *states;
    GtkListBox *lots;
    GtkWidget *more;
    AdwStatusPage *failure;
    AdwAvatar *avatar;
    GtkLabel *operator_name;
    GtkWidget *retired;
    QcBenchCard *bench;
    GtkWidget *scan_hint;
    GtkWidget *offered; /* the button that goes on with the last lot, or NULL */
    guint survey_timer;
};

G_DEFINE_FINAL_TYPE(QcStartPage, qc_start_page, QC_TYPE_PAGE)

typedef struct {
    char *last_name;
    GPtrArray *lots;       /* QcLot */
    GPtrArray *progresses; /* QcLotProgress, one for each lot */
    gboolean has_last;     /* the first lot is the one that was being worked on */
    gboolean has_more;
    gboolean retired;
} Overview;

static void
overview_free(gpointer data)
{
    Overview *overview = data;

    g_free(overview->last_name);
    g_clear_pointer(&overview->lots, g_ptr_array_unref);
    g_ptr_array_unref(overview->progresses);
    g_free(overview);
}

static void
put_last_lot_first(QcDb *db, Overview *overview)
{
    g_autoptr(QcLot) last = qc_db_get_lot(db, overview->last_name, NULL);

    overview->has_last = last != NULL && qc_lot_is_open(last);
    if (!overview->has_last)
        return;
    for (guint i = 0; i < overview->lots->len; i++) {
        if (((QcLot *)overview->lots->pdata[i])->id == last->id)
            g_ptr_array_remove_index(overview->lots, i);
    }
    g_ptr_array_insert(overview->lots, 0, g_steal_pointer(&last));
}

static gboolean
read_overview(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    const QcLotFilter open = {.open_only = TRUE, .limit = MAX_LOTS + 1};
    Overview *overview = data;
    QcDb *db = qc_station_get_db(station, error);

    overview->lots = db != NULL ? qc_db_list_lots(db, &open, error) : NULL;
    if (overview->lots == NULL)
        return FALSE;
    put_last_lot_first(db, overview);
    overview->has_more = overview->lots->len > MAX_LOTS;
    for (guint i = 0; i < MIN(overview->lots->len, MAX_LOTS); i++) {
        QcLotProgress *progress =
            qc_db_get_brief_progress(db, overview->lots->pdata[i], NULL, error);

        if (progress == NULL)
            return FALSE;
        g_ptr_array_add(overview->progresses, progress);
    }
    overview->retired = !qc_operator_check_active(station, NULL);
    return TRUE;
}

static void
show_lots(QcStartPage *self, const Overview *overview)
{
    for (guint i = 0; i < overview->progresses->len; i++) {
        QcOpenLotRow *row =
            qc_open_lot_row_new(overview->lots->pdata[i], overview->progresses->pdata[i]);

        gtk_list_box_append(self->lots, GTK_WIDGET(row));
        if (i == 0 && overview->has_last)
            self->offered = qc_open_lot_row_offer(row);
    }
    gtk_widget_set_visible(self->more, overview->has_more);
    gtk_widget_set_visible(self->retired, overview->retired);
    gtk_stack_set_visible_child_name(self->states, overview->lots->len > 0 ? "lots" : "empty");
}

static void
show_failure(QcStartPage *self, const GError *error)
{
    g_autofree char *cause = g_utf8_make_valid(error->message, -1);
    g_autofree char *markup = g_markup_printf_escaped(
        "%s\n\n%s", cause,
        _("Check the disk, or restore the file from a backup, and try again. To use another "
          "file, start the app with --db FILE."));

    adw_status_page_set_description(self->failure, markup);
    gtk_stack_set_visible_child_name(self->states, "failed");
}

static void
show_overview(gpointer owner, gpointer overview, const GError *error)
{
    QcStartPage *self = owner;
    GtkListBoxRow *row;

    self->offered = NULL;
    while ((row = gtk_list_box_get_row_at_index(self->lots, 0)) != NULL)
        gtk_list_box_remove(self->lots, GTK_WIDGET(row));
    if (error != NULL)
        show_failure(self, error);
    else
        show_lots(self, overview);
    gtk_widget_set_visible(self->scan_hint, error == NULL);
    gtk_widget_set_visible(self->new_lot, error == NULL);
    gtk_widget_action_set_enabled(owner, "start.continue", self->offered != NULL);
    /* One blue button at a time. */
    if (self->offered != NULL)
        gtk_widget_remove_css_class(self->new_lot, "suggested-action");
    else
        gtk_widget_add_css_class(self->new_lot, "suggested-action");
    if (self->survey_timer == 0)
        return;
    if (error != NULL)
        gtk_widget_grab_focus(adw_status_page_get_child(self->failure));
    else
        gtk_widget_grab_focus(self->offered != NULL ? self->offered : self->new_lot);
}

static void
refresh(QcStartPage *self)
{
    static const QcJob job = {read_overview, show_overview, overview_free};
    Overview *overview = g_new0(Overview, 1);

    overview->last_name = qc_settings_get(qc_application_get_settings(QC_APP), QC_SETTING_LOT, "");
    overview->progresses = g_ptr_array_new_with_free_func((GDestroyNotify)qc_lot_progress_free);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, overview, NULL);
    qc_bench_card_refresh(self->bench);
    adw_avatar_set_text(self->avatar, qc_application_get_operator(QC_APP));
    gtk_label_set_text(self->operator_name, qc_application_get_operator(QC_APP));
}

static gboolean
survey_bench(gpointer bench)
{
    qc_bench_card_refresh(bench);
    return G_SOURCE_CONTINUE;
}

static void
enter(QcPage *page, const char *argument)
{
    QcStartPage *self = QC_START_PAGE(page);

    self->survey_timer = g_timeout_add_seconds(BENCH_SURVEY_PERIOD_S, survey_bench, self->bench);
    g_signal_connect_object(QC_APP, "operator-changed", G_CALLBACK(refresh), self,
                            G_CONNECT_SWAPPED);
    refresh(self);
}

static void
leave(QcPage *page)
{
    g_clear_handle_id(&QC_START_PAGE(page)->survey_timer, g_source_remove);
    g_signal_handlers_disconnect_by_func(QC_APP, refresh, page);
    gtk_widget_action_set_enabled(GTK_WIDGET(page), "start.continue", FALSE);
}

typedef struct {
    char *scan;
    QcLot *lot;
} Search;

static void
search_free(gpointer data)
{
    Search *search = data;

    g_free(search->scan);
    g_clear_pointer(&search->lot, qc_lot_free);
    g_free(search);
}

static gboolean
find_lot(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Search *search = data;

    search->lot = qc_lot_find(station, search->scan, error);
    return search->lot != NULL;
}

static void
open_lot(gpointer page, gpointer data, const GError *error)
{
    const QcLot *lot = ((Search *)data)->lot;
    QcWindow *window = qc_window_of(page);

    if (QC_START_PAGE(page)->survey_timer == 0)
        return;
    if (g_error_matches(error, QC_ERROR, QC_ERROR_INPUT))
        qc_window_tell(
            window,
            _("No lot has that name, or several have. To test a module, resume its lot first."));
    else if (error != NULL)
        qc_window_show_error(window, _("The Records Cannot Be Opened"), error);
    else
        qc_window_show(window, qc_lot_is_open(lot) ? "inspection" : "review", lot->uuid);
}

static gboolean
take_scan(QcPage *page, const char *scan)
{
    static const QcJob job = {find_lot, open_lot, search_free};
    Search *search;

    if (qc_label_is_label(scan)) {
        qc_window_show(qc_window_of(page), "new-lot", scan);
        return TRUE;
    }
    search = g_new0(Search, 1);
    search->scan = g_strdup(scan);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, page, search, NULL);
    return TRUE;
}

static void
try_again(GtkWidget *page, const char *action, GVariant *argument)
{
    refresh(QC_START_PAGE(page));
}

static void
continue_last_lot(GtkWidget *page, const char *action, GVariant *argument)
{
    g_signal_emit_by_name(QC_START_PAGE(page)->offered, "clicked");
}

static void
dispose(GObject *object)
{
    g_clear_handle_id(&QC_START_PAGE(object)->survey_timer, g_source_remove);
    G_OBJECT_CLASS(qc_start_page_parent_class)->dispose(object);
}

static void
qc_start_page_class_init(QcStartPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->leave = leave;
    QC_PAGE_CLASS(class)->take_scan = take_scan;
    g_type_ensure(QC_TYPE_BENCH_CARD);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/start/start-page.ui");
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, new_lot);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, states);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, lots);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, more);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, failure);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, avatar);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, operator_name);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, retired);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, bench);
    gtk_widget_class_bind_template_child(widget_class, QcStartPage, scan_hint);
    gtk_widget_class_install_action(widget_class, "start.refresh", NULL, try_again);
    gtk_widget_class_install_action(widget_class, "start.continue", NULL, continue_last_lot);
}

static void
qc_start_page_init(QcStartPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "start.continue", FALSE);
    qc_keys_bind(self, GDK_KEY_F5, "start.continue");
}
