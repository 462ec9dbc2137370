#include "criteria/verdict.h"

const char *const qc_class_names[] = {"none", "minor", "major", NULL};
const char *const qc_step_verdict_names[] = {"pass",    "fail",  "not-run", "waived",
                                             "pending", "error", "aborted", NULL};
const char *const qc_verdict_names[] = {"pass",    "fail",    "incomplete", "error",
                                        "aborted", "running", NULL};
const char *const qc_decision_names[] = {"pending", "accept", "reject", NULL};

gboolean
qc_verdict_is_valid(QcVerdict verdict)
{
    return verdict == QC_VERDICT_PASS || verdict == QC_VERDICT_FAIL;
}
