#pragma once

#include "core/analysis/journey/journey.h"

namespace ems::journey {

/// Plays the scenario for the parts of one message, which must be at least one valid SMS-SUBMIT.
std::vector<JourneyStep> runSimulator(std::vector<Pdu> submits, const JourneyScenario& scenario);

}  // namespace ems::journey
