#include "ui/start/start-page.h"

struct _QcStartPage {
    QcPage parent;
};

G_DEFINE_FINAL_TYPE(QcStartPage, qc_start_page, QC_TYPE_PAGE)

static void
qc_start_page_class_init(QcStartPageClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                "/lcdqc/ui/start/start-page.ui");
}

static void
qc_start_page_init(QcStartPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
