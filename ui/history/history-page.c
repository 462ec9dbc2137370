#include "ui/history/history-page.h"

struct _QcHistoryPage {
    QcPage parent;
};

G_DEFINE_FINAL_TYPE(QcHistoryPage, qc_history_page, QC_TYPE_PAGE)

static void
qc_history_page_class_init(QcHistoryPageClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                "/lcdqc/ui/history/history-page.ui");
}

static void
qc_history_page_init(QcHistoryPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
