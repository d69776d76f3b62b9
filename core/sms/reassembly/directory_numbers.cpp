#include "core/sms/reassembly/directory_numbers.h"

#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

namespace {

constexpr std::ptrdiff_t kMinNumberDigits = 3;
constexpr std::ptrdiff_t kMaxNumberDigits = 20;

bool isDirectoryNumber(std::u16string_view text) {
    text.remove_prefix(std::min(text.find_first_not_of(u' '), text.size()));
    text.remove_prefix(text.starts_with(u'+') ? 1 : 0);
    const std::ptrdiff_t digits = std::ssize(text) - std::ranges::count(text, u' ');
    return text.find_first_not_of(u"0123456789 ") == std::u16string_view::npos &&
           digits >= kMinNumberDigits && digits <= kMaxNumberDigits;
}

}  // namespace

std::vector<DirectoryNumber> directoryNumbersOf(const Content& content) {
    const std::u16string text = textByPosition(content);
    std::vector<DirectoryNumber> numbers;
    for (std::size_t open = text.find(u'"'); open != std::u16string::npos;) {
        const std::size_t close = text.find(u'"', open + 1);
        const std::u16string_view quoted = std::u16string_view(text).substr(open + 1, close - open - 1);
        const bool closesWord = open > 0 && text[open - 1] != u' ' && quoted.starts_with(u' ');
        const bool found = close != std::u16string::npos && !closesWord && isDirectoryNumber(quoted);
        if (found)
            numbers.push_back({{open + 1, close}, toUtf8(quoted)});
        open = found ? text.find(u'"', close + 1) : close;
    }
    return numbers;
}

}  // namespace ems
