#include "ui/new-lot/new-lot-page.h"

struct _QcNewLotPage {
    QcPage parent;
};

G_DEFINE_FINAL_TYPE(QcNewLotPage, qc_new_lot_page, QC_TYPE_PAGE)

static void
qc_new_lot_page_class_init(QcNewLotPageClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                "/lcdqc/ui/new-lot/new-lot-page.ui");
}

static void
qc_new_lot_page_init(QcNewLotPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
