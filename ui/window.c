#include "ui/window.h"

#include <glib/gi18n.h>

#include "ui/bench/bench-page.h"
#include "ui/history/history-page.h"
#include "ui/inspection/inspection-page.h"
#include "ui/new-lot/new-lot-page.h"
#include "ui/review/review-page.h"
#include "ui/scanner/scanner.h"
#include "ui/simulation/sim-banner.h"
#include "ui/start/operator-dialog.h"
#include "ui/start/start-page.h"

struct _QcWindow {
    AdwApplicationWindow parent;
    AdwWindowTitle *heading;
    AdwToastOverlay *toasts;
    GtkStack *pages;
    QcScanner *scanner;
    QcSimBanner *banner;
    GtkLabel *operator_name;
    GtkWidget *start;
    GtkWidget *history;
    GtkWidget *bench;
    AdwToast *toast; /* the last one */
};

G_DEFINE_FINAL_TYPE(QcWindow, qc_window, ADW_TYPE_APPLICATION_WINDOW)

static const struct {
    const char *name;
    const char *action;
    const char *title;
    GType (*get_type)(void);
} pages[] = {
    {"start", "win.show-start", N_("Lots"), qc_start_page_get_type},
    {"new-lot", "win.show-new-lot", N_("New Lot"), qc_new_lot_page_get_type},
    {"inspection", "win.show-inspection", N_("Inspection"), qc_inspection_page_get_type},
    {"review", "win.show-review", N_("Lot Review"), qc_review_page_get_type},
    {"history", "win.show-history", N_("History"), qc_history_page_get_type},
    {"bench", "win.show-bench", N_("Bench"), qc_bench_page_get_type},
};

QcWindow *
qc_window_of(gpointer widget)
{
    GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));

    while (!QC_IS_WINDOW(window))
        window = gtk_window_get_transient_for(window);
    return QC_WINDOW(window);
}

static gboolean
refuse_while_busy(QcWindow *self)
{
    QcPage *shown = QC_PAGE(gtk_stack_get_visible_child(self->pages));

    if (shown == NULL || QC_PAGE_GET_CLASS(shown)->is_busy == NULL ||
        !QC_PAGE_GET_CLASS(shown)->is_busy(shown))
        return FALSE;
    qc_window_tell(self, _("The module is under power. Finish or stop the test first."));
    return TRUE;
}

/* The pages of one lot have no button, and stay under the one by which they were reached. */
static void
mark_navigation(QcWindow *self, const char *name)
{
    GtkWidget *buttons[] = {self->start, self->history, self->bench};

    if (g_str_equal(name, "review"))
        return;
    if (g_str_equal(name, "new-lot") || g_str_equal(name, "inspection"))
        name = "start";
    for (gsize i = 0; i < G_N_ELEMENTS(buttons); i++) {
        if (g_str_equal(gtk_buildable_get_buildable_id(GTK_BUILDABLE(buttons[i])), name))
            gtk_widget_add_css_class(buttons[i], "current");
        else
            gtk_widget_remove_css_class(buttons[i], "current");
    }
}

void
qc_window_show(QcWindow *self, const char *name, const char *argument)
{
    QcPage *shown = QC_PAGE(gtk_stack_get_visible_child(self->pages));
    GtkWidget *page = gtk_stack_get_child_by_name(self->pages, name);
    g_autofree char *kept = g_strdup(argument);
    gboolean inspects = g_str_equal(name, "inspection");
    gsize i = 0;

    if (refuse_while_busy(self))
        return;
    if (shown != NULL && QC_PAGE_GET_CLASS(shown)->leave != NULL)
        QC_PAGE_GET_CLASS(shown)->leave(shown);
    while (!g_str_equal(pages[i].name, name))
        i++;
    /* Built on first use, so that the app opens quickly. */
    if (page == NULL) {
        page = g_object_new(pages[i].get_type(), NULL);
        gtk_stack_add_named(self->pages, page, name);
    }
    gtk_widget_show(page);
    gtk_stack_set_visible_child(self->pages, page);
    /* Or a screen reader would still find it. */
    if (shown != NULL && GTK_WIDGET(shown) != page)
        gtk_widget_hide(GTK_WIDGET(shown));
    qc_window_set_heading(self, _(pages[i].title), "");
    mark_navigation(self, name);
    qc_sim_banner_refresh(self->banner, inspects ? kept : NULL);
    if (inspects)
        qc_settings_set(qc_application_get_settings(QC_APP), QC_SETTING_LOT, kept);
    if (QC_PAGE_GET_CLASS(page)->enter != NULL)
        QC_PAGE_GET_CLASS(page)->enter(QC_PAGE(page), kept);
}

void
qc_window_set_heading(QcWindow *self, const char *title, const char *subtitle)
{
    adw_window_title_set_title(self->heading, title);
    adw_window_title_set_subtitle(self->heading, subtitle);
}

void
qc_window_show_toast(QcWindow *self, AdwToast *toast)
{
    /* Toasts queue, and a note about what happened long ago would mislead. */
    if (self->toast != NULL)
        adw_toast_dismiss(self->toast);
    g_set_weak_pointer(&self->toast, toast);
    adw_toast_overlay_add_toast(self->toasts, toast);
}

void
qc_window_tell(QcWindow *self, const char *text)
{
    g_autofree char *markup = g_markup_escape_text(text, -1);

    qc_window_show_toast(self, adw_toast_new(markup));
}

void
qc_window_show_error(QcWindow *self, const char *heading, const GError *error)
{
    g_autofree char *cause = g_utf8_make_valid(error->message, -1);
    GtkWidget *dialog;

    if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
        return;
    dialog = adw_message_dialog_new(GTK_WINDOW(self), heading, cause);
    adw_message_dialog_add_response(ADW_MESSAGE_DIALOG(dialog), "close", _("_Close"));
    gtk_window_present(GTK_WINDOW(dialog));
}

void
qc_window_show_simulated(QcWindow *self, gboolean simulated)
{
    gtk_widget_set_visible(GTK_WIDGET(self->banner), simulated);
}

char *
qc_window_take_sim_fault(QcWindow *self)
{
    return qc_sim_banner_take_fault(self->banner);
}

static void
show_page(GtkWidget *widget, const char *action, GVariant *argument)
{
    qc_window_show(QC_WINDOW(widget), action + strlen("win.show-"),
                   g_variant_get_string(argument, NULL));
}

static void
take_scan(GtkWidget *place, const char *scan, gpointer window)
{
    QcWindow *self = window;
    QcPage *page = QC_PAGE(gtk_stack_get_visible_child(self->pages));

    if (place != GTK_WIDGET(self))
        qc_window_tell(self, _("Scan ignored. Close the dialog or menu, then scan again."));
    else if (QC_PAGE_GET_CLASS(page)->take_scan == NULL ||
             !QC_PAGE_GET_CLASS(page)->take_scan(page, scan))
        qc_window_tell(self, _("Scan ignored. This page is not waiting for one."));
}

static void
change_operator(GtkWidget *widget, const char *action, GVariant *argument)
{
    if (!refuse_while_busy(QC_WINDOW(widget)))
        gtk_window_present(g_object_new(QC_TYPE_OPERATOR_DIALOG, "transient-for", widget, NULL));
}

static void
show_operator(QcWindow *self)
{
    gtk_label_set_text(self->operator_name, qc_application_get_operator(QC_APP));
}

/* The test stops at once. The application then waits until the bench is safe, and ends. */
static gboolean
close_request(GtkWindow *window)
{
    qc_desk_cancel(qc_application_get_desk(QC_APP, QC_DESK_BENCH));
    g_application_quit(G_APPLICATION(QC_APP));
    return GDK_EVENT_STOP;
}

static void
dispose(GObject *object)
{
    g_clear_weak_pointer(&QC_WINDOW(object)->toast);
    g_clear_pointer(&QC_WINDOW(object)->scanner, qc_scanner_free);
    G_OBJECT_CLASS(qc_window_parent_class)->dispose(object);
}

static void
qc_window_class_init(QcWindowClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->dispose = dispose;
    GTK_WINDOW_CLASS(class)->close_request = close_request;
    g_type_ensure(QC_TYPE_SIM_BANNER);
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/window.ui");
    gtk_widget_class_bind_template_child(widget_class, QcWindow, heading);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, toasts);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, pages);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, banner);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, operator_name);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, start);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, history);
    gtk_widget_class_bind_template_child(widget_class, QcWindow, bench);
    gtk_widget_class_install_action(widget_class, "win.change-operator", NULL, change_operator);
    for (gsize i = 0; i < G_N_ELEMENTS(pages); i++)
        gtk_widget_class_install_action(widget_class, pages[i].action, "s", show_page);
}

static void
qc_window_init(QcWindow *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(QC_APP, "operator-changed", G_CALLBACK(show_operator), self,
                            G_CONNECT_SWAPPED);
    show_operator(self);
    self->scanner = qc_scanner_new(take_scan, self);
    qc_window_show(self, "start", "");
}
