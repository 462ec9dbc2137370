#include "ui/marks/ruling-view.h"

#include <glib/gi18n.h>

struct _QcRulingView {
    GtkBox parent;
    GtkImage *icon;
    GtkLabel *heading;
    GtkLabel *reason;
};

G_DEFINE_FINAL_TYPE(QcRulingView, qc_ruling_view, GTK_TYPE_BOX)

static const struct {
    const char *word;
    const char *icon;
    const char *style;
} looks[] = {
    [QC_STANDING_IGNORED] = {N_("Not counted"), "emblem-ok-symbolic", "success"},
    [QC_STANDING_ALLOWED] = {N_("Allowed"), "emblem-ok-symbolic", "success"},
    [QC_STANDING_UNDECIDED] = {N_("Undecided"), "dialog-question-symbolic", "warning"},
    [QC_STANDING_DEFECT] = {N_("Minor defect"), "dialog-error-symbolic", "error"},
};

const char *
qc_ruling_get_word(const QcRuling *ruling)
{
    if (ruling == NULL)
        return _("Unfinished");
    if (ruling->standing == QC_STANDING_DEFECT && ruling->defect_class == QC_CLASS_MAJOR)
        return _("Major defect");
    return _(looks[ruling->standing].word);
}

void
qc_ruling_view_show(QcRulingView *self, const QcRuling *ruling, const char *heading,
                    const char *reason)
{
    QcStanding standing = ruling != NULL ? ruling->standing : QC_STANDING_UNDECIDED;
    const char *style = looks[standing].style;

    gtk_image_set_from_icon_name(self->icon, looks[standing].icon);
    gtk_widget_set_css_classes(GTK_WIDGET(self->icon), (const char *[]){style, NULL});
    gtk_widget_set_css_classes(GTK_WIDGET(self->heading), (const char *[]){"heading", style, NULL});
    gtk_label_set_text(self->heading, heading);
    gtk_label_set_text(self->reason, reason);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self), reason);
}

static void
qc_ruling_view_class_init(QcRulingViewClass *class)
{
    GtkWidgetClass *widget = GTK_WIDGET_CLASS(class);

    gtk_widget_class_set_template_from_resource(widget, "/lcdqc/ui/marks/ruling-view.ui");
    gtk_widget_class_bind_template_child(widget, QcRulingView, icon);
    gtk_widget_class_bind_template_child(widget, QcRulingView, heading);
    gtk_widget_class_bind_template_child(widget, QcRulingView, reason);
}

static void
qc_ruling_view_init(QcRulingView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
