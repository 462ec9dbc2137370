#include "ui/page.h"

G_DEFINE_ABSTRACT_TYPE(QcPage, qc_page, ADW_TYPE_BIN)

static void
qc_page_class_init(QcPageClass *class)
{
}

static void
qc_page_init(QcPage *self)
{
}
