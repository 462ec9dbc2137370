#include "station/cli/attempt-text.h"

#include <stdio.h>

#include "station/cli/table.h"

char *
qc_void_describe(const QcVoid *voided)
{
    g_autofree char *time = qc_table_format_time(voided->recorded_at);

    return g_strdup_printf("voided on %s by %s, approved by %s: %s", time, voided->recorded_by,
                           voided->approved_by, voided->reason);
}

void
qc_print_attempt_notes(const GPtrArray *notes)
{
    g_autoptr(QcTable) table = qc_table_new();

    if (notes->len == 0)
        return;
    qc_table_add(table, "Serial\tAttempt\tVerdict\tRetests and voids");
    for (guint i = 0; i < notes->len; i++) {
        const QcAttemptNote *note = g_ptr_array_index(notes, i);
        const char *verdict = qc_verdict_names[note->verdict];

        if (note->retest_reason != NULL)
            qc_table_add(table, "%s\t%d\t%s\tretest: %s", note->serial, note->attempt, verdict,
                         note->retest_reason);
        if (note->voided.reason != NULL) {
            g_autofree char *text = qc_void_describe(&note->voided);

            qc_table_add(table, "%s\t%d\t%s\t%s", note->serial, note->attempt, verdict, text);
        }
    }
    putchar('\n');
    qc_table_print(table);
}
