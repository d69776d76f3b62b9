#pragma once

#include "core/sms/planner/plan.h"

namespace ems {

/// Characters that a piece of advice is about.
struct AdvicePlace {
    ContentRange range;
    Phrase description;  ///< Such as "zero width space (U+200B)".
};

/// A way to make a message cheaper. Unlike a Fix, it does not resolve a problem.
struct Advice {
    /// Stable: "plain-punctuation", "invisible-characters", "plain-characters" (both of those),
    /// "national-tables", "compression", "default-format", "fewer-characters", "basic-coding" or
    /// "smaller-object".
    std::string_view id;
    Phrase text;             ///< Whole sentences, with the saving.
    std::size_t saving = 0;  ///< In segments.
    std::vector<AdvicePlace> places;
    /// The message with the advice applied, and the label of the button that applies it. Unset if the user
    /// has to decide what to change.
    std::optional<Message> changedMessage;
    SourceText action;
    std::optional<Media> preview;  ///< What an object would become.
};

/// Sorted by saving, largest first. Advice without a saving is given only for invisible characters, for basic
/// coding and for changes that make the message sendable. Takes about as long as planning the message ten
/// times.
std::vector<Advice> adviceFor(const Message& message, PlanCache& cache, const Bearer& bearer = {});
std::vector<Advice> adviceFor(const Message& message);

}  // namespace ems
