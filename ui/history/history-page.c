#include "ui/history/history-page.h"

#include <glib/gi18n.h>

#include "station/input/label.h"
#include "ui/history/day-entry.h"
#include "ui/history/lot-row.h"
#include "ui/history/scorecard-dialog.h"
#include "ui/history/supplier-view.h"
#include "ui/window.h"

/* As the rows of the state's drop-down. */
static const QcLotFilter states[] = {
    {0},
    {.open_only = TRUE},
    {.closed_as = QC_DECISION_ACCEPT},
    {.closed_as = QC_DECISION_REJECT},
};

/* What a label is searched by, best first: its lot, serial, and maker's and customer's part. */
static const char *const label_fields[] = {"1T", "S", "1P", "P"};

struct _QcHistoryPage {
    QcPage parent;
    GtkStack *views;
    GtkLabel *count;
    GtkDropDown *part;
    GtkDropDown *supplier;
    GtkEditable *text;
    GtkDropDown *state;
    QcDayEntry *from;
    QcDayEntry *to;
    GtkStack *results;
    GtkListView *list;
    AdwStatusPage *notice;
    QcSupplierView *suppliers;
    QcLotList *lots;
    gboolean scanned; /* the text is a whole name or serial */
    gboolean filtered;
    gboolean bad_date;
    gboolean setting_up; /* several filters are changing at once */
};

G_DEFINE_FINAL_TYPE(QcHistoryPage, qc_history_page, QC_TYPE_PAGE)

/* NULL for the first row, which stands for all. */
static const char *
get_choice(GtkDropDown *choice)
{
    GtkStringObject *item = gtk_drop_down_get_selected_item(choice);

    return item != NULL && gtk_drop_down_get_selected(choice) > 0
               ? gtk_string_object_get_string(item)
               : NULL;
}

static void
show_count(QcHistoryPage *self)
{
    if (self->lots == NULL)
        return;

    guint n = g_list_model_get_n_items(G_LIST_MODEL(self->lots));
    g_autofree char *count = g_strdup_printf(ngettext("%'u lot", "%'u lots", n), n);
    gboolean in_view = g_strcmp0(gtk_stack_get_visible_child_name(self->views), "lots") == 0 &&
                       g_strcmp0(gtk_stack_get_visible_child_name(self->results), "lots") == 0;

    gtk_label_set_label(self->count, in_view ? count : "");
}

static void
show_notice(QcHistoryPage *self, const char *icon, const char *title, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);

    g_object_set(self->notice, "icon-name", icon, "title", title, "description", markup, NULL);
    gtk_stack_set_visible_child_name(self->results, "notice");
    show_count(self);
}

static void
on_failed(QcHistoryPage *self, const char *message)
{
    show_notice(self, "dialog-error-symbolic", _("Cannot Read the History"), message);
}

static void
on_searched(QcHistoryPage *self)
{
    if (self->bad_date)
        return;
    if (g_list_model_get_n_items(G_LIST_MODEL(self->lots)) > 0) {
        gtk_stack_set_visible_child_name(self->results, "lots");
        show_count(self);
    } else if (self->filtered) {
        show_notice(self, "system-search-symbolic", _("No Lot Matches"),
                    _("Check the spelling, or clear the filters."));
    } else {
        show_notice(self, "document-open-recent-symbolic", _("No Lots Yet"),
                    _("Every lot that is opened will be listed here."));
    }
}

static gboolean
is_at_top(QcHistoryPage *self)
{
    return gtk_adjustment_get_value(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->list))) <=
           0;
}

static void
search(QcHistoryPage *self)
{
    if (self->lots == NULL || self->setting_up)
        return;

    g_autofree char *text = g_strstrip(g_strdup(gtk_editable_get_text(self->text)));
    g_autoptr(GError) error = NULL;
    guint state = gtk_drop_down_get_selected(self->state);
    QcLotFilter filter = states[state];

    filter.text = text;
    filter.whole_text = self->scanned;
    filter.part_number = get_choice(self->part);
    filter.supplier = get_choice(self->supplier);
    self->bad_date = !qc_day_entry_read(self->from, 0, &filter.opened_from, &error) ||
                     !qc_day_entry_read(self->to, 1, &filter.opened_before, &error);
    if (self->bad_date) {
        show_notice(self, "x-office-calendar-symbolic", _("Finish the Date"), error->message);
        return;
    }
    self->filtered = *text != '\0' || state != 0 || filter.part_number != NULL ||
                     filter.supplier != NULL || filter.opened_from != 0 ||
                     filter.opened_before != 0;
    qc_lot_list_search(self->lots, &filter, is_at_top(self));
}

static void
focus_text(QcHistoryPage *self)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->text));
    gtk_editable_set_position(self->text, -1);
}

static void
on_typed(QcHistoryPage *self)
{
    /* Typing in the list goes on with the search, which may take the focused row away. */
    if (gtk_widget_get_focus_child(GTK_WIDGET(self->results)) != NULL)
        focus_text(self);
    self->scanned = FALSE;
    search(self);
}

static void
on_chosen(QcHistoryPage *self)
{
    if (self->lots == NULL || self->setting_up)
        return;
    qc_supplier_view_narrow(self->suppliers, get_choice(self->supplier), get_choice(self->part));
    search(self);
}

/* Drops every other filter, which could hide what is looked for. */
static void
search_only_for(QcHistoryPage *self, const char *text)
{
    self->setting_up = TRUE;
    gtk_editable_set_text(self->text, text);
    gtk_editable_set_position(self->text, -1);
    gtk_drop_down_set_selected(self->state, 0);
    gtk_drop_down_set_selected(self->part, 0);
    gtk_drop_down_set_selected(self->supplier, 0);
    qc_day_entry_clear(self->from);
    qc_day_entry_clear(self->to);
    self->setting_up = FALSE;
    self->scanned = TRUE;
    on_chosen(self);
}

static void
clear(GtkWidget *widget, const char *action, GVariant *argument)
{
    search_only_for(QC_HISTORY_PAGE(widget), "");
}

static void
ask_for_scorecard(GtkWidget *widget, const char *action, GVariant *argument)
{
    QcHistoryPage *self = QC_HISTORY_PAGE(widget);

    qc_scorecard_dialog_present(
        widget, &(QcHistoryFilters){self->supplier, self->part, self->from, self->to});
}

static gboolean
take_scan(QcPage *page, const char *scan)
{
    QcHistoryPage *self = QC_HISTORY_PAGE(page);
    g_autoptr(GError) error = NULL;
    g_autoptr(QcLabel) label = qc_label_is_label(scan) ? qc_label_parse(scan, &error) : NULL;
    const char *text = label != NULL ? NULL : scan;

    for (gsize i = 0; text == NULL && i < G_N_ELEMENTS(label_fields); i++)
        text = qc_label_get(label, label_fields[i]);
    if (error != NULL) {
        qc_window_show_error(qc_window_of(self), _("Cannot Read the Label"), error);
    } else if (text == NULL) {
        qc_window_tell(qc_window_of(self), _("The label names no lot, serial or part."));
    } else {
        gtk_stack_set_visible_child_name(self->views, "lots");
        search_only_for(self, text);
        focus_text(self);
    }
    return TRUE;
}

static void
enter(QcPage *page, const char *argument)
{
    QcHistoryPage *self = QC_HISTORY_PAGE(page);

    if (*argument != '\0')
        take_scan(page, argument);
    else
        search(self);
    qc_supplier_view_load(self->suppliers);
    if (gtk_stack_get_visible_child(self->views) != GTK_WIDGET(self->suppliers))
        gtk_widget_grab_focus(GTK_WIDGET(self->text));
}

/* Takes @names, and keeps what was chosen. */
static void
offer_choices(GtkDropDown *choice, GStrv names)
{
    g_autofree char *chosen = g_strdup(get_choice(choice));
    g_autoptr(GtkStringList) list = gtk_string_list_new((const char *const *)names);

    gtk_drop_down_set_model(choice, G_LIST_MODEL(list));
    for (guint i = 1; names[i] != NULL; i++) {
        if (g_strcmp0(names[i], chosen) == 0)
            gtk_drop_down_set_selected(choice, i);
    }
    g_strfreev(names);
}

static void
on_suppliers_loaded(QcHistoryPage *self)
{
    self->setting_up = TRUE;
    offer_choices(self->part, qc_supplier_view_list_parts(self->suppliers, _("All parts")));
    offer_choices(self->supplier,
                  qc_supplier_view_list_suppliers(self->suppliers, _("All suppliers")));
    self->setting_up = FALSE;
    gtk_widget_action_set_enabled(
        GTK_WIDGET(self), "history.scorecard",
        g_list_model_get_n_items(gtk_drop_down_get_model(self->supplier)) > 1);
}

/* GTK's own rows do not ellipsize. */
static void
bind_choice(QcHistoryPage *self, GtkListItem *item)
{
    const char *name = gtk_string_object_get_string(gtk_list_item_get_item(item));

    gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "label", name, "xalign", 0.0,
                                               "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", 8,
                                               "max-width-chars", 20, NULL));
}

static void
focus_results(QcHistoryPage *self)
{
    gtk_widget_child_focus(GTK_WIDGET(self->results), GTK_DIR_TAB_FORWARD);
}

static void
set_up_row(QcHistoryPage *self, GtkListItem *item)
{
    gtk_list_item_set_child(item, g_object_new(QC_TYPE_LOT_ROW, NULL));
}

static void
bind_row(QcHistoryPage *self, GtkListItem *item)
{
    qc_lot_row_set_hit(QC_LOT_ROW(gtk_list_item_get_child(item)), gtk_list_item_get_item(item));
}

static void
unbind_row(QcHistoryPage *self, GtkListItem *item)
{
    qc_lot_row_set_hit(QC_LOT_ROW(gtk_list_item_get_child(item)), NULL);
}

static void
open_lot(QcHistoryPage *self, guint position)
{
    g_autoptr(QcLotHit) hit = g_list_model_get_item(G_LIST_MODEL(self->lots), position);
    const QcLot *lot = qc_lot_hit_get_lot(hit);

    if (lot == NULL)
        return;

    g_autofree char *argument = g_strjoin("\n", lot->uuid, qc_lot_hit_get_serial(hit), NULL);

    qc_window_show(qc_window_of(self), "review", argument);
}

static void
dispose(GObject *object)
{
    g_clear_object(&QC_HISTORY_PAGE(object)->lots);
    G_OBJECT_CLASS(qc_history_page_parent_class)->dispose(object);
}

static void
qc_history_page_class_init(QcHistoryPageClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    QC_PAGE_CLASS(class)->enter = enter;
    QC_PAGE_CLASS(class)->take_scan = take_scan;
    gtk_widget_class_install_action(widget_class, "history.clear", NULL, clear);
    gtk_widget_class_install_action(widget_class, "history.scorecard", NULL, ask_for_scorecard);
    g_type_ensure(QC_TYPE_DAY_ENTRY);
    g_type_ensure(QC_TYPE_SUPPLIER_VIEW);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/history/history-page.ui");
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, views);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, count);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, part);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, supplier);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, text);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, state);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, from);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, to);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, results);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, list);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, notice);
    gtk_widget_class_bind_template_child(widget_class, QcHistoryPage, suppliers);
    gtk_widget_class_bind_template_callback(widget_class, search);
    gtk_widget_class_bind_template_callback(widget_class, on_typed);
    gtk_widget_class_bind_template_callback(widget_class, on_chosen);
    gtk_widget_class_bind_template_callback(widget_class, on_suppliers_loaded);
    gtk_widget_class_bind_template_callback(widget_class, show_count);
    gtk_widget_class_bind_template_callback(widget_class, bind_choice);
    gtk_widget_class_bind_template_callback(widget_class, focus_results);
    gtk_widget_class_bind_template_callback(widget_class, set_up_row);
    gtk_widget_class_bind_template_callback(widget_class, bind_row);
    gtk_widget_class_bind_template_callback(widget_class, unbind_row);
    gtk_widget_class_bind_template_callback(widget_class, open_lot);
}

static void
qc_history_page_init(QcHistoryPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "history.scorecard", FALSE);
    gtk_search_entry_set_key_capture_widget(GTK_SEARCH_ENTRY(self->text),
                                            GTK_WIDGET(self->results));
    qc_day_entry_set_names(self->from, _("First day"), _("Pick the first day"));
    qc_day_entry_set_names(self->to, _("Last day"), _("Pick the last day"));
    self->lots = g_object_new(QC_TYPE_LOT_LIST, NULL);
    g_signal_connect_object(self->lots, "searched", G_CALLBACK(on_searched), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->lots, "failed", G_CALLBACK(on_failed), self, G_CONNECT_SWAPPED);

    g_autoptr(GtkNoSelection) model = gtk_no_selection_new(g_object_ref(G_LIST_MODEL(self->lots)));

    gtk_list_view_set_model(self->list, GTK_SELECTION_MODEL(model));
}
