/* Every supplier and part with its severity, the simulated ones last. Emits "loaded". */
#pragma once

#include <adwaita.h>

#define QC_TYPE_SUPPLIER_VIEW (qc_supplier_view_get_type())
G_DECLARE_FINAL_TYPE(QcSupplierView, qc_supplier_view, QC, SUPPLIER_VIEW, AdwBin)

void qc_supplier_view_load(QcSupplierView *self);
/* A NULL does not filter. */
void qc_supplier_view_narrow(QcSupplierView *self, const char *supplier, const char *part_number);

/* The names that are on record, each once and in order, after @first. The caller frees them. */
GStrv qc_supplier_view_list_suppliers(QcSupplierView *self, const char *first);
GStrv qc_supplier_view_list_parts(QcSupplierView *self, const char *first);
