#include "ui/bench/list.h"

#include <glib/gi18n.h>

#include "ui/widgets/badge.h"

#define QC_TYPE_BENCH_ITEM (qc_bench_item_get_type())
G_DECLARE_FINAL_TYPE(QcBenchItem, qc_bench_item, QC, BENCH_ITEM, GObject)

struct _QcBenchItem {
    GObject parent;
    char *title;
    char *detail;
    char *value;
    QcTerm term;
};

struct _QcBenchList {
    AdwBin parent;
    GtkStack *states;
    AdwStatusPage *note;
    GtkSpinner *spinner;
    GtkWidget *results;
    QcBadge *badge;
    GtkLabel *summary;
    GtkListBox *rows;
    GListStore *items; /* owned by the rows */
};

G_DEFINE_FINAL_TYPE(QcBenchItem, qc_bench_item, G_TYPE_OBJECT)
G_DEFINE_FINAL_TYPE(QcBenchList, qc_bench_list, ADW_TYPE_BIN)

static void
qc_bench_item_finalize(GObject *object)
{
    QcBenchItem *self = QC_BENCH_ITEM(object);

    g_free(self->title);
    g_free(self->detail);
    g_free(self->value);
    G_OBJECT_CLASS(qc_bench_item_parent_class)->finalize(object);
}

static void
qc_bench_item_class_init(QcBenchItemClass *class)
{
    G_OBJECT_CLASS(class)->finalize = qc_bench_item_finalize;
}

static void
qc_bench_item_init(QcBenchItem *self)
{
}

QcTerm
qc_bench_term(QcCareLevel level, const char *word)
{
    static const QcStepVerdict alike[] = {
        [QC_CARE_OK] = QC_STEP_PASS,
        [QC_CARE_SKIPPED] = QC_STEP_WAIVED,
        [QC_CARE_FAULT] = QC_STEP_FAIL,
    };
    QcTerm term = qc_term_for_step_verdict(alike[level]);

    if (level == QC_CARE_WARNING)
        return (QcTerm){word, "dialog-warning-symbolic", "warning"};
    term.word = word;
    return term;
}

QcTerm
qc_bench_power_term(gboolean on)
{
    QcTerm term = on ? qc_bench_term(QC_CARE_WARNING, _("Power on"))
                     : qc_bench_term(QC_CARE_SKIPPED, _("Power off"));

    term.icon = "system-shutdown-symbolic";
    return term;
}

void
qc_bench_list_show_note(QcBenchList *self, const char *icon, const char *title, const char *text)
{
    g_autofree char *valid = g_utf8_make_valid(text, -1);
    g_autofree char *markup = g_markup_escape_text(valid, -1);

    adw_status_page_set_icon_name(self->note, icon);
    adw_status_page_set_title(self->note, title);
    adw_status_page_set_description(self->note, markup);
    gtk_spinner_set_spinning(self->spinner, icon == NULL);
    gtk_stack_set_visible_child(self->states, GTK_WIDGET(self->note));
}

void
qc_bench_list_show_waiting(QcBenchList *self, const char *title)
{
    qc_bench_list_show_note(self, NULL, title, "");
}

const char *
qc_bench_name_error(const GError *error)
{
    if (g_error_matches(error, QC_ERROR, QC_ERROR_STATION))
        return _("The Bench Is Not Ready");
    if (g_error_matches(error, QC_ERROR, QC_ERROR_NO_ANSWER))
        return _("The Module Does Not Answer");
    return _("Check the Setup");
}

void
qc_bench_list_show_error(QcBenchList *self, const GError *error)
{
    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        qc_bench_list_show_note(self, "media-playback-stop-symbolic", _("Stopped"),
                                _("The power is off."));
    else
        qc_bench_list_show_note(self, "dialog-warning-symbolic", qc_bench_name_error(error),
                                error->message);
}

void
qc_bench_list_begin(QcBenchList *self, QcTerm term, const char *summary)
{
    g_list_store_remove_all(self->items);
    qc_badge_show(self->badge, term);
    gtk_label_set_text(self->summary, summary);
    gtk_spinner_stop(self->spinner);
    gtk_stack_set_visible_child(self->states, self->results);
}

void
qc_bench_list_add(QcBenchList *self, const char *title, const char *detail, const char *value,
                  QcTerm term)
{
    g_autoptr(QcBenchItem) item = g_object_new(QC_TYPE_BENCH_ITEM, NULL);

    item->title = g_strdup(title);
    item->detail = g_strdup(detail);
    item->value = g_strdup(value);
    item->term = term;
    g_list_store_append(self->items, item);
}

static void
fill_label(GtkBuilder *builder, const char *id, const char *text)
{
    g_object_set(gtk_builder_get_object(builder, id), "label", text, "visible",
                 text != NULL && *text != '\0', NULL);
}

static GtkWidget *
create_row(gpointer object, gpointer data)
{
    const QcBenchItem *item = object;
    g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource("/lcdqc/ui/bench/row.ui");
    GtkWidget *row = GTK_WIDGET(gtk_builder_get_object(builder, "row"));
    QcBadge *badge = QC_BADGE(gtk_builder_get_object(builder, "badge"));

    fill_label(builder, "title", item->title);
    fill_label(builder, "detail", item->detail);
    fill_label(builder, "value", item->value);
    gtk_widget_set_visible(GTK_WIDGET(badge), item->term.word != NULL);
    if (item->term.word != NULL)
        qc_badge_show(badge, item->term);
    gtk_accessible_update_property(GTK_ACCESSIBLE(row), GTK_ACCESSIBLE_PROPERTY_LABEL, item->title,
                                   -1);
    return g_object_ref(row);
}

static void
qc_bench_list_class_init(QcBenchListClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    g_type_ensure(QC_TYPE_BADGE);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/bench/list.ui");
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, states);
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, note);
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, spinner);
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, results);
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, badge);
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, summary);
    gtk_widget_class_bind_template_child(widget_class, QcBenchList, rows);
}

static void
qc_bench_list_init(QcBenchList *self)
{
    g_autoptr(GListStore) items = g_list_store_new(QC_TYPE_BENCH_ITEM);

    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_list_box_bind_model(self->rows, G_LIST_MODEL(items), create_row, NULL, NULL);
    self->items = items;
}
