/* The tables of code letters and single plans, for plan.c. */
#pragma once

#include "criteria/sampling/plan.h"

#define QC_N_AQLS 26

char qc_single_get_code_letter(QcLevel level, int lot_size);

/* The plan that the arrows lead to. @column counts the preferred AQLs from 0.010. */
QcStage qc_single_get_plan(QcStandard standard, QcSeverity severity, char code_letter, int column);
/* The letter of the row that they lead to, which can be S. */
char qc_single_follow_arrows(QcStandard standard, QcSeverity severity, char code_letter,
                             int column);
/* The code letter after @code_letter; '\0' after the last. */
char qc_single_get_next_letter(char code_letter);

/* The sample size @steps before @n in the series 2, 3, 5, 8, 13...; 0 if there is none. */
int qc_single_get_smaller_size(int n, int steps);
