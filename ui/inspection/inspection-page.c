#include "ui/inspection/inspection-page.h"

struct _QcInspectionPage {
    QcPage parent;
};

G_DEFINE_FINAL_TYPE(QcInspectionPage, qc_inspection_page, QC_TYPE_PAGE)

static void
qc_inspection_page_class_init(QcInspectionPageClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                "/lcdqc/ui/inspection/inspection-page.ui");
}

static void
qc_inspection_page_init(QcInspectionPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
