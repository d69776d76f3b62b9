#pragma once

#include <QStringConverter>

#include <optional>
#include <string_view>

namespace ems {

/// UTF-16 without a mark, whatever script it starts in: at least half of its first units are ASCII or
/// Latin-1, and so have a zero on the same side.
std::optional<QStringConverter::Encoding> utf16ByZeros(std::string_view text);

}  // namespace ems
