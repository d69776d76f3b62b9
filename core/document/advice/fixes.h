#pragma once

#include "core/sms/message/message.h"

#include <functional>

namespace ems {

/// A one-step fix for a problem reported by the planner.
struct Fix {
    SourceText label;
    /// Changes the message that had the problem. May take a while.
    std::function<Result<void>(Message&)> apply;
};

/// The fixes for a problem of a master. Those that keep the target profile come first. None reduces a
/// picture: adapting does that, and leaves the master as it is.
std::vector<Fix> fixesFor(const Problem& problem, const Message& message);

}  // namespace ems
