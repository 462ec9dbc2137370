#pragma once

#include "ui/page.h"

#define QC_TYPE_NEW_LOT_PAGE (qc_new_lot_page_get_type())
G_DECLARE_FINAL_TYPE(QcNewLotPage, qc_new_lot_page, QC, NEW_LOT_PAGE, QcPage)
