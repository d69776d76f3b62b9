#include "core/exchange/document/json_writer.h"

#include "core/bits/bytes.h"

namespace ems {

namespace {

constexpr std::size_t kLongestEscape = 6;

constexpr bool needsEscape(char character) {
    return octet(character) < 0x20 || character == '"' || character == '\\';
}

}  // namespace

void JsonWriter::value(std::string_view text) {
    std::uint8_t escapes = 0;  // Without a branch, so that the loop is vectorised.
    for (const char character : text)
        escapes |= static_cast<std::uint8_t>(needsEscape(character));
    startValue(text.size() * (escapes == 0 ? 1 : kLongestEscape) + 2);
    add('"');
    if (escapes == 0)
        add(text);
    else
        for (const char character : text)
            needsEscape(character) ? addEscaped(character) : add(character);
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
    add(kDigits[character >> 4]);
    add(kDigits[character & 0xF]);
}

}  // namespace ems
