#pragma once

#include "core/content/vcard/component.h"

namespace ems::ui {

/// What the editor makes of a card's text.
struct CardReading {
    std::vector<card::Component> components;  ///< None where the syntax is wrong.
    std::optional<Problem> error;
    Problems notes;

    /// The first contact, event or to-do. There is one unless there is an error.
    card::Component* entry();
    /// vCard 3.0 or 4.0, or iCalendar.
    bool isNewer() const;
    std::string text() const;
};

CardReading readCard(const std::string& text);

}  // namespace ems::ui
