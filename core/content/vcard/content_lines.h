#pragma once

#include "core/content/vcard/decoding.h"

namespace ems::card {

/// A property whose value is not decoded yet, because unfolding depends on the version.
struct ContentLine {
    CardProperty property;
    TransferEncoding transfer;
    std::string folded;  ///< The value, with "\n" before the blank of each fold.

    std::string unfolded(Dialect dialect) const;
};

/// Joins folds and soft line breaks, and takes names and parameters apart.
Result<std::vector<ContentLine>> parseContentLines(std::string_view octets);

}  // namespace ems::card
