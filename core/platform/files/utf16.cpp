#include "core/platform/files/utf16.h"

#include <algorithm>
#include <array>

namespace ems {

std::optional<QStringConverter::Encoding> detectUtf16WithoutBom(std::string_view text) {
    constexpr std::size_t kMinUnits = 8;
    constexpr std::size_t kMaxUnits = 2048;
    const std::size_t units = std::min(text.size() / 2, kMaxUnits);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t at = 0; at < 2 * units; at += 2)
        if ((text[at] == 0) != (text[at + 1] == 0))
            ++zeros[text[at] == 0 ? 0 : 1];
    if (units < kMinUnits || 2 * std::max(zeros[0], zeros[1]) < units)
        return std::nullopt;
    return zeros[0] > zeros[1] ? QStringConverter::Utf16BE : QStringConverter::Utf16LE;
}

}  // namespace ems
