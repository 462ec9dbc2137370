#pragma once

#include "ui/page.h"

#define QC_TYPE_BENCH_PAGE (qc_bench_page_get_type())
G_DECLARE_FINAL_TYPE(QcBenchPage, qc_bench_page, QC, BENCH_PAGE, QcPage)
