/* What a good glass shows and, on the simulated bench, the simulated glass beside it. */
#pragma once

#include <adwaita.h>

#include "station/client.h"

#define QC_TYPE_BENCH_GLASSES (qc_bench_glasses_get_type())
G_DECLARE_FINAL_TYPE(QcBenchGlasses, qc_bench_glasses, QC, BENCH_GLASSES, AdwBin)

/* Shows the pictures that @question has. */
void qc_bench_glasses_show(QcBenchGlasses *self, const QcPart *part, const QcQuestion *question);
