/* The tables of code letters and single plans, for plan.c. */
#pragma once

#include "criteria/sampling/plan.h"

#define QC_N_AQLS 26

char qc_single_get_code_letter(QcLevel level, int lot_size);

/* The plan that the arrows lead to. @column counts the preferred AQLs from 0.010. */
QcStage qc_single_get_plan(QcStandard standard, QcSeverity severity, char code_letter, int column);
