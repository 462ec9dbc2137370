/* `lcdqc-full`: every command, in the order of the help. */
#include "station/cli/program.h"

const QcCommand *const qc_program_commands[] = {
    qc_part_commands,
    qc_plan_commands,
    qc_lot_commands,
    qc_lot_life_commands,
    qc_correct_commands,
    qc_import_commands,
    qc_grade_commands,
    qc_test_commands,
    qc_answer_commands,
    qc_supplier_commands,
    qc_report_commands,
    qc_openhtf_commands,
    qc_company_commands,
    qc_bench_commands,
    qc_pattern_commands,
    qc_golden_commands,
    qc_trial_commands,
    qc_operator_commands,
    qc_audit_commands,
    qc_db_commands,
    qc_demo_commands,
    qc_void_commands,
    qc_trace_commands,
    qc_serve_commands,
    NULL,
};

gboolean
qc_program_take_or_hand_over(char **argv, GError **error)
{
    return TRUE;
}
