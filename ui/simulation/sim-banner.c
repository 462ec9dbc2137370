#include "ui/simulation/sim-banner.h"

#include <glib/gi18n.h>

#include "ui/application.h"
#include "ui/simulation/fault-dialog.h"

struct _QcSimBanner {
    GtkBox parent;
    GtkLabel *fault_label;
    char *fault;
    char *lot_name;
};

G_DEFINE_FINAL_TYPE(QcSimBanner, qc_sim_banner, GTK_TYPE_BOX)

static gboolean
read_kind(QcStation *station, gpointer simulated, GCancellable *cancellable, GError **error)
{
    gboolean known = qc_station_is_simulated(station, simulated, error);

    qc_station_release_bench(station);
    return known;
}

static void
show_kind(gpointer self, gpointer simulated, const GError *error)
{
    gtk_widget_set_visible(self, *(gboolean *)simulated);
}

void
qc_sim_banner_refresh(QcSimBanner *self, const char *lot_name)
{
    static const QcJob job = {read_kind, show_kind, g_free};

    g_free(self->lot_name);
    self->lot_name = g_strdup(lot_name);
    qc_desk_add(qc_application_get_desk(QC_APP, QC_DESK_RECORDS), &job, self, g_new0(gboolean, 1),
                NULL);
}

void
qc_sim_banner_set_fault(QcSimBanner *self, const char *fault)
{
    g_autofree char *text =
        g_strdup_printf(_("Next module: %s"), fault != NULL ? fault : _("no fault"));

    g_free(self->fault);
    self->fault = g_strdup(fault);
    gtk_label_set_text(self->fault_label, text);
    gtk_widget_set_css_classes(GTK_WIDGET(self->fault_label),
                               (const char *[]){fault != NULL ? "heading" : NULL, NULL});
}

char *
qc_sim_banner_take_fault(QcSimBanner *self)
{
    char *fault = g_steal_pointer(&self->fault);

    qc_sim_banner_set_fault(self, NULL);
    return fault;
}

static void
choose_fault(GtkWidget *widget, const char *action, GVariant *argument)
{
    qc_fault_dialog_present(QC_SIM_BANNER(widget), QC_SIM_BANNER(widget)->lot_name);
}

static void
finalize(GObject *object)
{
    g_free(QC_SIM_BANNER(object)->fault);
    g_free(QC_SIM_BANNER(object)->lot_name);
    G_OBJECT_CLASS(qc_sim_banner_parent_class)->finalize(object);
}

static void
qc_sim_banner_class_init(QcSimBannerClass *class)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);

    G_OBJECT_CLASS(class)->finalize = finalize;
    gtk_widget_class_set_template_from_resource(widget_class, "/lcdqc/ui/simulation/sim-banner.ui");
    gtk_widget_class_bind_template_child(widget_class, QcSimBanner, fault_label);
    gtk_widget_class_install_action(widget_class, "banner.choose-fault", NULL, choose_fault);
}

static void
qc_sim_banner_init(QcSimBanner *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    qc_sim_banner_set_fault(self, NULL);
}
