#pragma once

#include "core/sms/message/message.h"

#include <functional>

namespace ems {

/// One step that mends a problem of the planner.
struct Fix {
    Wording label;
    /// Changes the message that had the problem. May take a while where a picture is converted.
    std::function<Result<void>(Message&)> apply;
};

/// The fixes that suit a problem of planMessage(message), those that keep the target first.
std::vector<Fix> fixesFor(const Problem& problem, const Message& message);

}  // namespace ems
