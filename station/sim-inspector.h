/* An inspector for the simulated bench, who has only eyes: the glass and the expected picture. */
#pragma once

#include "fixtures/sim/sim.h"
#include "station/client.h"

void qc_sim_inspector_answer(QcSim *sim, const QcQuestion *question, QcAnswer *answer);
