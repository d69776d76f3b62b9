#pragma once

#include <QStringConverter>

#include <optional>
#include <string_view>

namespace ems {

/// Detects UTF-16 without a byte-order mark, whatever script it starts in: at least half of its first code
/// units must be ASCII or Latin-1, and so have a zero byte on the same side.
std::optional<QStringConverter::Encoding> detectUtf16WithoutBom(std::string_view text);

}  // namespace ems
