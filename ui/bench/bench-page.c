#include "ui/bench/bench-page.h"

struct _QcBenchPage {
    QcPage parent;
};

G_DEFINE_FINAL_TYPE(QcBenchPage, qc_bench_page, QC_TYPE_PAGE)

static void
qc_bench_page_class_init(QcBenchPageClass *class)
{
    gtk_widget_class_set_template_from_resource(GTK_WIDGET_CLASS(class),
                                                "/lcdqc/ui/bench/bench-page.ui");
}

static void
qc_bench_page_init(QcBenchPage *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
