#pragma once

#include "station/diagnosis/evidence.h"

/* Ends with NULL. */
extern const QcExplanation qc_parallel_explanations[];
