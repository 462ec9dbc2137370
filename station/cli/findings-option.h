/* The option --findings of the commands that judge one unit. */
#pragma once

#include "station/cli/command.h"

/* clang-format off */
#define QC_FINDINGS_OPTIONS \
    {"findings", "FILE", "a CSV file whose rows for this serial answer the appearance check"}, \
    {"encoding", "NAME", "the findings file's code page, such as big5 or gbk"}
/* clang-format on */

/* Sets *@findings to the QcFinding of the call's lot and serial, or to NULL without the option. The
 * caller frees them. */
gboolean qc_call_read_findings(const QcCall *call, GPtrArray **findings, GError **error);
