/* Whether the bench is fit for work, as far as that shows without opening a device. */
#pragma once

#include <adwaita.h>

#define QC_TYPE_BENCH_CARD (qc_bench_card_get_type())
G_DECLARE_FINAL_TYPE(QcBenchCard, qc_bench_card, QC, BENCH_CARD, AdwBin)

void qc_bench_card_refresh(QcBenchCard *self);
