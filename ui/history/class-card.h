/* The severity in one class of defects, its cause and what comes next. */
#pragma once

#include <gtk/gtk.h>

#include "db/history.h"

#define QC_TYPE_CLASS_CARD (qc_class_card_get_type())
G_DECLARE_FINAL_TYPE(QcClassCard, qc_class_card, QC, CLASS_CARD, GtkBox)

void qc_class_card_show(QcClassCard *self, const char *title, const QcClassStanding *standing);
