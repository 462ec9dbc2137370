#include "ui/review/review-page.h"

struct _QcReviewPage {
    QcPage parent;
};

G_DEFINE_FINAL_TYPE(QcReviewPage, qc_review_page, QC_TYPE_PAGE)

static void
qc_review_page_class_init(QcReviewPageClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                "/lcdqc/ui/review/review-page.ui");
}

static void
qc_review_page_init(QcReviewPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
