#include "ui/inspection/serial-bar.h"

#include "ui/keys.h"

struct _QcSerialBar {
    AdwBin parent;
    GtkWidget *serial_row;
    GtkEditable *serial;
    GtkWidget *retest_row;
    GtkEditable *reason;
    char *retested; /* the serial that is asked about, or NULL */
    gboolean needs_reason;
};

G_DEFINE_FINAL_TYPE(QcSerialBar, qc_serial_bar, ADW_TYPE_BIN)

enum {
    ENTERED,
    RETEST,
    DECLINED,
    N_SIGNALS
};
static guint signals[N_SIGNALS];

/* NULL if there is none. */
static char *
get_reason(QcSerialBar *self)
{
    g_autofree char *reason = g_strstrip(g_strdup(gtk_editable_get_text(self->reason)));

    return *reason != '\0' ? g_steal_pointer(&reason) : NULL;
}

static void
update_actions(QcSerialBar *self)
{
    g_autofree char *reason = get_reason(self);
    gboolean asking = self->retested != NULL;

    gtk_widget_action_set_enabled(GTK_WIDGET(self), "serial.decline", asking);
    gtk_widget_action_set_enabled(GTK_WIDGET(self), "serial.retest",
                                  asking && (reason != NULL || !self->needs_reason));
}

static void
show_row(QcSerialBar *self, GtkWidget *row, GtkEditable *entry)
{
    gtk_widget_set_visible(self->serial_row, row == self->serial_row);
    gtk_widget_set_visible(self->retest_row, row == self->retest_row);
    gtk_editable_set_text(entry, "");
    gtk_widget_grab_focus(GTK_WIDGET(entry));
    update_actions(self);
}

void
qc_serial_bar_ask_serial(QcSerialBar *self)
{
    g_clear_pointer(&self->retested, g_free);
    show_row(self, self->serial_row, self->serial);
}

void
qc_serial_bar_ask_retest(QcSerialBar *self, const char *serial, gboolean needs_reason)
{
    g_free(self->retested);
    self->retested = g_strdup(serial);
    self->needs_reason = needs_reason;
    show_row(self, self->retest_row, self->reason);
}

static void
submit_serial(QcSerialBar *self)
{
    g_signal_emit(self, signals[ENTERED], 0, gtk_editable_get_text(self->serial));
}

static void
test_typed(GtkWidget *widget, const char *action, GVariant *parameter)
{
    submit_serial(QC_SERIAL_BAR(widget));
}

static void
test_unnamed(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_signal_emit(widget, signals[ENTERED], 0, NULL);
}

static void
retest(GtkWidget *widget, const char *action, GVariant *parameter)
{
    QcSerialBar *self = QC_SERIAL_BAR(widget);
    g_autofree char *reason = get_reason(self);

    g_signal_emit(self, signals[RETEST], 0, self->retested, reason);
}

static void
decline(GtkWidget *widget, const char *action, GVariant *parameter)
{
    g_signal_emit(widget, signals[DECLINED], 0);
}

static void
qc_serial_bar_finalize(GObject *object)
{
    g_free(QC_SERIAL_BAR(object)->retested);
    G_OBJECT_CLASS(qc_serial_bar_parent_class)->finalize(object);
}

static void
qc_serial_bar_class_init(QcSerialBarClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/inspection/serial-bar.ui");
    gtk_widget_class_bind_template_child(widget_class, QcSerialBar, serial_row);
    gtk_widget_class_bind_template_child(widget_class, QcSerialBar, serial);
    gtk_widget_class_bind_template_child(widget_class, QcSerialBar, retest_row);
    gtk_widget_class_bind_template_child(widget_class, QcSerialBar, reason);
    gtk_widget_class_bind_template_callback(widget_class, submit_serial);
    G_OBJECT_CLASS(class)->finalize = qc_serial_bar_finalize;
    gtk_widget_class_install_action(widget_class, "serial.test", NULL, test_typed);
    gtk_widget_class_install_action(widget_class, "serial.generate", NULL, test_unnamed);
    gtk_widget_class_install_action(widget_class, "serial.retest", NULL, retest);
    gtk_widget_class_install_action(widget_class, "serial.decline", NULL, decline);
    signals[ENTERED] = g_signal_new("entered", QC_TYPE_SERIAL_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                    NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
    signals[RETEST] = g_signal_new("retest", QC_TYPE_SERIAL_BAR, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                   NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_STRING);
    signals[DECLINED] = g_signal_new("declined", QC_TYPE_SERIAL_BAR, G_SIGNAL_RUN_LAST, 0, NULL,
                                     NULL, NULL, G_TYPE_NONE, 0);
}

static void
qc_serial_bar_init(QcSerialBar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    g_signal_connect_object(self->reason, "changed", G_CALLBACK(update_actions), self,
                            G_CONNECT_SWAPPED);
    update_actions(self);
    qc_keys_bind(self, GDK_KEY_F5, "serial.retest");
    qc_keys_bind(self, GDK_KEY_F2, "serial.decline");
}
