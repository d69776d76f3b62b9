#include "core/base/text/json_writer.h"

#include "core/base/bytes/bytes.h"
#include "core/base/text/strings.h"

#include <array>

namespace ems {

namespace {

constexpr std::size_t kMaxEscapeLength = 6;

/// DEL and the C1 controls, which start with C2, are escaped too: the output may go to a terminal.
constexpr bool mayNeedEscape(char character) {
    return octet(character) < 0x20 || character == '\x7F' || character == '\xC2' || character == '"' ||
           character == '\\';
}

/// In blocks of a fixed size without a branch, which are vectorised; the last overlaps the one before.
template <std::size_t Block = 16>
bool hasEscapes(std::string_view text) {
    if (text.size() < Block) {
        if constexpr (Block > 8)
            return hasEscapes<Block / 2>(text);
        return std::ranges::any_of(text, mayNeedEscape);
    }
    std::array<std::uint8_t, Block> found{};
    for (std::size_t start = 0; start < text.size(); start += Block) {
        const char* block = text.data() + std::min(start, text.size() - Block);
        for (std::size_t index = 0; index < Block; ++index)
            found[index] |= static_cast<std::uint8_t>(mayNeedEscape(block[index]));
    }
    return found != decltype(found){};
}

}  // namespace

void JsonWriter::grow(std::size_t size) {
    m_text.resize(std::max(size, 2 * m_text.size()));
}

void JsonWriter::value(std::string_view text) {
    const bool escapes = hasEscapes(text);
    startValue(text.size() * (escapes ? kMaxEscapeLength : 1) + 2);
    add('"');
    if (!escapes)
        add(text);
    for (std::size_t at = 0; escapes && at < text.size(); ++at) {
        if (startsWithC1Control(text.substr(at)))
            addEscaped(text[++at]);
        else if (mayNeedEscape(text[at]) && text[at] != '\xC2')
            addEscaped(text[at]);
        else
            add(text[at]);
    }
    add('"');
}

/// RFC 8259, section 7.
void JsonWriter::addEscaped(char character) {
    constexpr std::string_view kNamed = "\"\\\b\f\n\r\t";
    constexpr std::string_view kNames = R"("\bfnrt)";
    constexpr std::string_view kDigits = "0123456789abcdef";
    add('\\');
    if (const std::size_t index = kNamed.find(character); index != std::string_view::npos)
        return add(kNames[index]);
    add("u00");
    add(kDigits[octet(character) >> 4]);
    add(kDigits[character & 0xF]);
}

}  // namespace ems
