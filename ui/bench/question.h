/* Shows the steps of a sample's test, and answers its questions. */
#pragma once

#include <adwaita.h>

#include "ui/inspection/session.h"

#define QC_TYPE_BENCH_QUESTION (qc_bench_question_get_type())
G_DECLARE_FINAL_TYPE(QcBenchQuestion, qc_bench_question, QC, BENCH_QUESTION, AdwBin)

/* Both must live until the session has ended. */
void qc_bench_question_follow(QcBenchQuestion *self, QcSession *session, const QcPart *part);
