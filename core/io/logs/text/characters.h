#pragma once

#include "core/base/bytes/bytes.h"

/// Classes of ASCII characters, and small steps of scanning a line.
namespace ems {

constexpr bool isDecimalDigit(char each) {
    return each >= '0' && each <= '9';
}

constexpr bool isLatinLetter(char each) {
    return (each | 0x20) >= 'a' && (each | 0x20) <= 'z';
}

constexpr bool isLetterOrDigit(char each) {
    return isDecimalDigit(each) || isLatinLetter(each);
}

constexpr bool isBlankCharacter(char each) {
    return each == ' ' || each == '\t';
}

constexpr bool isQuoteCharacter(char each) {
    return each == '"' || each == '\'' || each == '`';
}

/// Removes the leading characters of one class from `text`, and returns them.
constexpr std::string_view takeLeading(std::string_view& text, auto belongs) {
    const std::string_view taken(text.begin(), std::ranges::find_if_not(text, belongs));
    text.remove_prefix(taken.size());
    return taken;
}

/// Removes `start` if `text` starts with it.
constexpr bool takeStart(std::string_view& text, std::string_view start) {
    const bool found = text.starts_with(start);
    text.remove_prefix(found ? start.size() : 0);
    return found;
}

/// Moves `text` past its next run of characters of one class, and returns that run: empty at the end.
constexpr std::string_view takeNextRun(std::string_view& text, auto belongs) {
    takeLeading(text, [belongs](char each) { return !belongs(each); });
    return takeLeading(text, belongs);
}

}  // namespace ems
