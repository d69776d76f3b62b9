#pragma once

#include "core/analysis/journey/journey.h"

namespace ems::journey {

/// An SMS-SUBMIT as the sender hands it over. Its octets are never written anew, so that faults travel along.
struct Submission {
    DecodedPdu decoded;  ///< Without a wrapper, and with an SMSC prefix.
    Phrase label;        ///< Such as "part 2 of 3"; empty if it is the only one.
};

/// Plays the scenario for the parts of one message, which must be at least one.
std::vector<JourneyStep> runSimulator(std::vector<Submission> submissions, const JourneyScenario& scenario);

}  // namespace ems::journey
