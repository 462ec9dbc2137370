/* Reliability trials as people read them. */
#pragma once

#include "station/trial/assessment.h"

void qc_print_stress_spec(const QcStressSpec *spec);
/* One line. */
void qc_print_trial_result(const QcTrial *trial);
void qc_print_trial(const QcTrial *trial);
