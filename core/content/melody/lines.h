#pragma once

#include "core/content/melody/scanner.h"

namespace ems::melody {

/// One "NAME:value" of an iMelody or eMelody, with the lines that continue it.
struct Line {
    std::string name;  ///< In upper case; empty for text that belongs to no header.
    std::size_t begin = 0;
    Source value;
};

/// Any line ends will do, and blank lines are passed over. Notes may run on without a fold.
/// It stops just past the limit, which checkLineCount() then tells.
std::vector<Line> linesOf(std::string_view text);

Result<void> checkLineCount(std::string_view text, const std::vector<Line>& lines);

/// The value in UTF-8, without its folds.
std::string valueOf(std::string_view text, const Line& line);

}  // namespace ems::melody
