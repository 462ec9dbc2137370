#pragma once

#include "station/diagnosis/evidence.h"

/* Each ends with NULL. The first is for a module that answers well. */
extern const QcExplanation qc_resting_explanations[];
extern const QcExplanation qc_parallel_explanations[];
