/* Asks what is wrong with the next simulated module. */
#pragma once

#include <adwaita.h>

#include "ui/simulation/sim-banner.h"

#define QC_TYPE_FAULT_DIALOG (qc_fault_dialog_get_type())
G_DECLARE_FINAL_TYPE(QcFaultDialog, qc_fault_dialog, QC, FAULT_DIALOG, AdwWindow)

/* Gives @banner the answer. @lot_name is as for qc_sim_banner_refresh(). */
void qc_fault_dialog_present(QcSimBanner *banner, const char *lot_name);
