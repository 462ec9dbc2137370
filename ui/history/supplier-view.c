#include "ui/history/supplier-view.h"

#include <glib/gi18n.h>

#include "criteria/spelling.h"
#include "ui/application.h"
#include "ui/history/standing-row.h"
#include "ui/history/standing-view.h"

typedef struct {
    GPtrArray *standings; /* QcSwitchStanding */
    gboolean bench_is_simulated;
} Records;

struct _QcSupplierView {
    AdwBin parent;
    GtkStack *stack;
    GtkSingleSelection *selection;
    GtkStringList *names;
    QcStandingView *detail;
    AdwStatusPage *notice;
    Records records;
    GPtrArray *shown; /* of the records, one for each of the names */
    gint64 selected_id;
    char *supplier_key;
    char *part_number;
};

G_DEFINE_FINAL_TYPE(QcSupplierView, qc_supplier_view, ADW_TYPE_BIN)

static void
set_up_row(QcSupplierView *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(QC_TYPE_STANDING_ROW, NULL));
}

static void
bind_row(QcSupplierView *self, GtkListItem *item)
{
    qc_standing_row_show(QC_STANDING_ROW(gtk_list_item_get_child(item)),
                         g_ptr_array_index(self->shown, gtk_list_item_get_position(item)));
}

static const QcSwitchStanding *
get_selected(QcSupplierView *self)
{
    guint i = gtk_single_selection_get_selected(self->selection);

    return i < self->shown->len ? g_ptr_array_index(self->shown, i) : NULL;
}

static void
show_selected(QcSupplierView *self)
{
    const QcSwitchStanding *standing = get_selected(self);

    if (standing != NULL)
        self->selected_id = standing->id;
    qc_standing_view_show(self->detail, standing, self->records.bench_is_simulated);
}

static void
show_notice(QcSupplierView *self, const char *icon, const char *title, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);

    g_object_set(self->notice, "icon-name", icon, "title", title, "description", markup, NULL);
    gtk_stack_set_visible_child_name(self->stack, "notice");
}

static gboolean
is_wanted(QcSupplierView *self, const QcSwitchStanding *standing)
{
    g_autofree char *key = qc_supplier_make_key(standing->supplier);

    return (self->supplier_key == NULL || g_str_equal(key, self->supplier_key)) &&
           (self->part_number == NULL ||
            g_ascii_strcasecmp(standing->part_number, self->part_number) == 0);
}

static void
show_standings(QcSupplierView *self)
{
    const GPtrArray *all = self->records.standings;
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
    guint selected = 0;

    g_ptr_array_set_size(self->shown, 0);
    gtk_string_list_splice(self->names, 0, g_list_model_get_n_items(G_LIST_MODEL(self->names)),
                           NULL);
    for (guint i = 0; i < all->len; i++) {
        QcSwitchStanding *standing = g_ptr_array_index(all, i);

        if (!is_wanted(self, standing))
            continue;
        if (standing->id == self->selected_id)
            selected = self->shown->len;
        g_ptr_array_add(self->shown, standing);
        g_strv_builder_add(builder, standing->supplier);
    }

    g_auto(GStrv) names = g_strv_builder_end(builder);

    gtk_string_list_splice(self->names, 0, 0, (const char *const *)names);
    gtk_single_selection_set_selected(self->selection, selected);
    show_selected(self);
    if (self->shown->len > 0)
        gtk_stack_set_visible_child_name(self->stack, "standings");
    else
        show_notice(self, "system-users-symbolic", _("No Supplier History"),
                    _("A supplier’s history with a part begins with its first lot."));
}

void
qc_supplier_view_narrow(QcSupplierView *self, const char *supplier, const char *part_number)
{
    g_free(self->supplier_key);
    g_free(self->part_number);
    self->supplier_key = supplier != NULL ? qc_supplier_make_key(supplier) : NULL;
    self->part_number = g_strdup(part_number);
    if (self->records.standings != NULL)
        show_standings(self);
}

static int
compare_kinds(gconstpointer a, gconstpointer b)
{
    return (*(QcSwitchStanding *const *)a)->simulated - (*(QcSwitchStanding *const *)b)->simulated;
}

static gboolean
read_records(QcStation *station, gpointer data, GCancellable *cancellable, GError **error)
{
    Records *records = data;
    QcDb *db = qc_station_get_db(station, error);

    records->standings = db != NULL ? qc_db_list_standings(db, NULL, NULL, error) : NULL;
    if (records->standings == NULL)
        return FALSE;
    g_ptr_array_sort(records->standings, compare_kinds);
    /* A faulty bench file does not hide the history. An act would name the fault. */
    qc_station_is_simulated(station, &records->bench_is_simulated, NULL);
    return TRUE;
}

static void
take_records(gpointer owner, gpointer data, const GError *error)
{
    QcSupplierView *self = owner;
    Records *records = data;
    Records before = self->records;

    if (error != NULL) {
        show_notice(self, "dialog-error-symbolic", _("Cannot Read the History"), error->message);
        return;
    }
    self->records = *records;
    *records = before;
    show_standings(self);
    g_signal_emit_by_name(self, "loaded");
}

static void
free_records(gpointer data)
{
    Records *records = data;

    g_clear_pointer(&records->standings, g_ptr_array_unref);
    g_free(records);
}

void
qc_supplier_view_load(QcSupplierView *self)
{
    static const QcJob job = {read_records, take_records, free_records};

    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, g_new0(Records, 1),
                NULL);
}

static gboolean
add_name(gpointer key, gpointer name, gpointer builder)
{
    g_strv_builder_add(builder, name);
    return FALSE;
}

static int
compare_keys(gconstpointer a, gconstpointer b, gpointer data)
{
    return strcmp(a, b);
}

static GStrv
list_names(QcSupplierView *self, const char *first, gboolean suppliers)
{
    g_autoptr(GTree) names = g_tree_new_full(compare_keys, NULL, g_free, NULL);
    g_autoptr(GStrvBuilder) builder = g_strv_builder_new();

    for (guint i = 0; i < self->records.standings->len; i++) {
        const QcSwitchStanding *standing = g_ptr_array_index(self->records.standings, i);

        if (suppliers)
            g_tree_insert(names, qc_supplier_make_key(standing->supplier), standing->supplier);
        else
            g_tree_insert(names, g_ascii_strup(standing->part_number, -1), standing->part_number);
    }
    g_strv_builder_add(builder, first);
    g_tree_foreach(names, add_name, builder);
    return g_strv_builder_end(builder);
}

GStrv
qc_supplier_view_list_suppliers(QcSupplierView *self, const char *first)
{
    return list_names(self, first, TRUE);
}

GStrv
qc_supplier_view_list_parts(QcSupplierView *self, const char *first)
{
    return list_names(self, first, FALSE);
}

static void
finalize(GObject *object)
{
    QcSupplierView *self = QC_SUPPLIER_VIEW(object);

    g_ptr_array_unref(self->shown);
    g_clear_pointer(&self->records.standings, g_ptr_array_unref);
    g_free(self->supplier_key);
    g_free(self->part_number);
    G_OBJECT_CLASS(qc_supplier_view_parent_class)->finalize(object);
}

static void
qc_supplier_view_class_init(QcSupplierViewClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    g_signal_new("loaded", QC_TYPE_SUPPLIER_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);
    g_type_ensure(QC_TYPE_STANDING_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/supplier-view.ui");
    gtk_widget_class_bind_template_child(widget_class, QcSupplierView, stack);
    gtk_widget_class_bind_template_child(widget_class, QcSupplierView, selection);
    gtk_widget_class_bind_template_child(widget_class, QcSupplierView, names);
    gtk_widget_class_bind_template_child(widget_class, QcSupplierView, detail);
    gtk_widget_class_bind_template_child(widget_class, QcSupplierView, notice);
    gtk_widget_class_bind_template_callback(widget_class, set_up_row);
    gtk_widget_class_bind_template_callback(widget_class, bind_row);
    gtk_widget_class_bind_template_callback(widget_class, show_selected);
    gtk_widget_class_bind_template_callback(widget_class, qc_supplier_view_load);
}

static void
qc_supplier_view_init(QcSupplierView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->shown = g_ptr_array_new();
}
