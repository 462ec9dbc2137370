/* The empty-socket test for shorted and stuck lines. */
#pragma once

#include "fixtures/bench-care.h"
#include "station/care/care.h"

/* @bench has been taken, and has no unit mounted. */
void qc_care_test_lines(QcBench *bench, GPtrArray *findings);

/* Adds a fault for each thing in @probe that @wiring does not account for. */
void qc_care_judge_lines(const QcWiring *wiring, const QcLineProbe *probe, GPtrArray *findings);
