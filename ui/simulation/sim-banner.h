/* Says that the bench is simulated, and keeps the fault of the next module. */
#pragma once

#include <gtk/gtk.h>

#define QC_TYPE_SIM_BANNER (qc_sim_banner_get_type())
G_DECLARE_FINAL_TYPE(QcSimBanner, qc_sim_banner, QC, SIM_BANNER, GtkBox)

/* Shows or hides the banner, as the bench is now. A fault must suit the part of @lot_name, or if
 * that is NULL, any shipped part. */
void qc_sim_banner_refresh(QcSimBanner *self, const char *lot_name);

/* @fault is as --sim-fault takes it, or NULL for a good module. */
void qc_sim_banner_set_fault(QcSimBanner *self, const char *fault);
/* Uses the choice up. The caller frees it. */
char *qc_sim_banner_take_fault(QcSimBanner *self);
