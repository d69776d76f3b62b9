#include "core/content/vcard/text.h"

#include <algorithm>

namespace ems::card {

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(kBlanks);
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(kBlanks) + 1 - first);
}

bool isAscii(std::string_view text) {
    return std::ranges::none_of(text, [](char each) { return (each & 0x80) != 0; });
}

bool isOneOf(std::string_view word, std::initializer_list<std::string_view> words) {
    return std::ranges::find(words, word) != words.end();
}

std::vector<std::string_view> splitTrimmed(std::string_view text, std::string_view separators) {
    std::vector<std::string_view> pieces;
    for (std::size_t at = 0; at < text.size();) {
        const std::size_t end = std::min(text.find_first_of(separators, at), text.size());
        if (const std::string_view piece = trimmed(text.substr(at, end - at)); !piece.empty())
            pieces.push_back(piece);
        at = end + 1;
    }
    return pieces;
}

std::string joined(std::span<const std::string> pieces, std::string_view separator) {
    std::string result;
    for (const std::string& piece : pieces)
        if (!piece.empty())
            result.append(result.empty() ? std::string_view() : separator).append(piece);
    return result;
}

std::optional<int> parseDecimal(std::string_view digits) {
    if (digits.empty() || digits.size() > 9 ||
        digits.find_first_not_of("0123456789") != std::string_view::npos)
        return std::nullopt;
    return std::stoi(std::string(digits));
}

std::string excerpt(std::string_view text, std::size_t characters) {
    std::string result;
    for (const char each : trimmed(text)) {
        if (!isUtf8Continuation(each) && characters-- == 0) {
            result += "…";
            break;
        }
        result += isControl(each) ? ' ' : each;
    }
    return toUtf8(fromUtf8(result));
}

}  // namespace ems::card
