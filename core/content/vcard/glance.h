#pragma once

#include "core/content/vcard/rule.h"

namespace ems::card {

/// What a list or a small card shows of an entry. Each text is one short line.
struct Glance {
    enum class Kind : std::uint8_t { Contact, Event, Todo };

    Kind kind = Kind::Contact;
    std::string title;  ///< The name or the summary; failing that, what else tells the entry apart.
    std::string organisation;
    std::string number;
    std::string email;
    std::string place;
    std::optional<Moment> start;  ///< When a to-do is due. A date for an all-day event.
    std::optional<Moment> end;
    Phrase repeat;
    bool done = false;
};

/// Of the first entry in `text`. Nothing where that does not parse, or is longer than an object can be.
std::optional<Glance> glanceAt(std::string_view text);

}  // namespace ems::card
