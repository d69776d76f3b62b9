#pragma once

#include "core/content/vcard/decoding.h"

namespace ems::card {

/// A property whose value waits until the version is known, since the versions unfold differently.
struct ContentLine {
    Property property;
    Transfer transfer;
    std::string folded;  ///< The value, with "\n" before the blank of each fold.

    std::string unfolded(Dialect dialect) const;
};

/// Joins folds and soft line breaks, and takes names and parameters apart.
Result<std::vector<ContentLine>> contentLinesOf(std::string_view octets);

}  // namespace ems::card
