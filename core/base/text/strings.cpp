#include "core/base/text/strings.h"

#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

std::string_view trimmed(std::string_view text) {
    constexpr std::string_view kBlanks = " \t\r\n";
    const std::size_t first = text.find_first_not_of(kBlanks);
    return first == std::string_view::npos ? std::string_view()
                                           : text.substr(first, text.find_last_not_of(kBlanks) + 1 - first);
}

std::string toUpper(std::string_view text) {
    std::string result(text);
    for (char& each : result)
        if (each >= 'a' && each <= 'z')
            each = static_cast<char>(each - 'a' + 'A');
    return result;
}

bool equalsIgnoringCase(std::string_view one, std::string_view other) {
    return one.size() == other.size() && (one == other || toUpper(one) == toUpper(other));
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

std::optional<int> parseDecimal(std::string_view digits) {
    if (digits.empty() || digits.size() > 9 ||
        digits.find_first_not_of("0123456789") != std::string_view::npos)
        return std::nullopt;
    return std::stoi(std::string(digits));
}

std::string zeroPadded(std::int64_t number, std::size_t digits) {
    const std::string text = std::to_string(number);
    return std::string(digits - std::min(digits, text.size()), '0') + text;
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

std::string withVisibleControls(std::string_view text) {
    constexpr std::string_view kReplacement = "\xEF\xBF\xBD";
    std::string result;
    result.reserve(text.size());
    while (!text.empty()) {
        std::size_t taken = 1;
        if (isControl(text[0])) {
            result.append("\xE2\x90") += static_cast<char>(0x80 + (text[0] == 0x7F ? 0x21 : text[0]));
        } else if (startsWithC1Control(text) || text.starts_with("\u2028") || text.starts_with("\u2029")) {
            result += kReplacement;
            taken = startsWithC1Control(text) ? 2 : 3;
        } else {
            result += text[0];
        }
        text.remove_prefix(taken);
    }
    return result;
}

}  // namespace ems
