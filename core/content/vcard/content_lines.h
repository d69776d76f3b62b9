#pragma once

#include "core/base/problems/skipped_faults.h"
#include "core/content/vcard/component.h"

namespace ems::card {

/// How the octets of a value were written: its ENCODING and CHARSET, in upper case.
struct TransferEncoding {
    std::string encoding;
    std::string charset;

    bool isQuotedPrintable() const { return encoding == "QUOTED-PRINTABLE"; }
    bool isBase64() const { return encoding == "BASE64" || encoding == "B"; }
};

/// A property whose value is not decoded yet, because unfolding depends on the version.
struct ContentLine {
    CardProperty property;
    TransferEncoding transfer;
    std::string folded;  ///< The value, with "\n" before the blank of each fold.

    std::string unfolded(Dialect dialect) const;
};

/// Joins folds and soft line breaks, and takes names and parameters apart.
Result<std::vector<ContentLine>> parseContentLines(std::string_view octets, SkippedFaults& faults);

inline constexpr SourceText kLineLeftOut = say("Card", "This line is left out. %1");

/// Fills in the parts of `property` from its unfolded value. Any guess is reported in `problems`.
void decodeValue(CardProperty& property, std::string_view octets, const TransferEncoding& transfer,
                 Dialect dialect, Problems& problems);

}  // namespace ems::card
