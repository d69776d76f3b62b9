#pragma once

#include "core/content/melody/scanner.h"

namespace ems::melody {

/// One "NAME:value" of an iMelody or eMelody, with the lines that continue it.
struct MelodyHeaderLine {
    std::string name;  ///< In upper case; empty for text that belongs to no header.
    std::size_t begin = 0;
    SourceRange value;
};

/// Accepts any line ends and skips blank lines. Notes may continue on the next line without indentation.
/// Stops one line past the limit, which checkLineCount() then reports.
std::vector<MelodyHeaderLine> splitHeaderLines(std::string_view text);

Result<void> checkLineCount(std::string_view text, const std::vector<MelodyHeaderLine>& lines);

/// The value in UTF-8, without its folds.
std::string unfoldedValue(std::string_view text, const MelodyHeaderLine& line);

}  // namespace ems::melody
