#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// Characters that a piece of advice is about.
struct AdvicePlace {
    ContentRange range;
    Phrase what;  ///< Such as "zero width space (U+200B)".
};

/// A way to make a message cheaper. Unlike a Fix, it mends no problem.
struct Advice {
    /// Stable: "plain-punctuation", "invisible-characters", "plain-characters" (both of those),
    /// "national-tables", "compression" or "fewer-characters".
    std::string_view id;
    Phrase text;             ///< Whole sentences, with the saving.
    std::size_t saving = 0;  ///< In segments.
    std::vector<AdvicePlace> places;
    /// What one click makes of the message, and the words for that click. None where the user has to choose.
    std::optional<Message> changed;
    Wording action;
};

/// The largest saving first. Only invisible characters, and what keeps a message from being sent, are told of
/// without a saving. Takes as long as some ten plans.
std::vector<Advice> adviceFor(const Message& message, PlanCache& cache, const Bearer& bearer = {});
std::vector<Advice> adviceFor(const Message& message);

}  // namespace ems
