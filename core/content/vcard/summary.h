#pragma once

#include "core/content/vcard/rule.h"

namespace ems::card {

/// What a list or a small card shows of an entry. Each text is one short line.
struct CardSummary {
    enum class Kind : std::uint8_t { Contact, Event, Todo };

    Kind kind = Kind::Contact;
    std::string title;  ///< The name or summary, or else another identifying value.
    std::string organization;
    std::string number;
    std::string email;
    std::string location;
    std::optional<CalendarTime> start;  ///< For a to-do, the due time. A date for an all-day event.
    std::optional<CalendarTime> end;
    Phrase repeat;
    bool done = false;
};

/// Summarises the first entry in `text`. Returns nothing if the text does not parse or exceeds the maximum
/// object size.
std::optional<CardSummary> summarize(std::string_view text);

}  // namespace ems::card
