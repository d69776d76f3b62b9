#pragma once

#include <array>
#include <string_view>

namespace ems {

constexpr std::size_t kLanguageCount = 14;

/// By national language identifier, 0 being the default alphabet: the character of each of 128 septets.
extern const std::array<std::u16string_view, kLanguageCount> kLockingTables;
extern const std::array<std::u16string_view, kLanguageCount> kSingleShiftTables;

}  // namespace ems
