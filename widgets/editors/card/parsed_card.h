#pragma once

#include "core/content/vcard/component.h"

namespace ems::ui {

/// The result of parsing a card's text.
struct ParsedCard {
    std::vector<card::Component> components;  ///< Empty if there is a syntax error.
    std::optional<Problem> error;
    Problems notes;

    /// The first contact, event or to-do. There is one unless there is an error.
    card::Component* entry();
    /// vCard 3.0 or 4.0, or iCalendar.
    bool isNewerFormat() const;
    std::string text() const;
};

ParsedCard parseCard(const std::string& text);

}  // namespace ems::ui
