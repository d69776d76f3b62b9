#include "core/base/alphabet/text_codec.h"

#include <algorithm>

namespace ems {

SourceText nameOf(Alphabet alphabet) {
    switch (alphabet) {
    case Alphabet::Gsm7: return say("Alphabet", "GSM 7-bit");
    case Alphabet::EightBit: return say("Alphabet", "8-bit data");
    case Alphabet::Ucs2: break;
    }
    return say("Alphabet", "UCS-2");
}

std::size_t TextCodec::unitsFor(char16_t character) const {
    switch (m_alphabet) {
    case Alphabet::Gsm7: return m_gsm7.septetsFor(character);
    case Alphabet::EightBit: return character <= 0xFF ? 1 : 0;
    case Alphabet::Ucs2: break;
    }
    return 2;
}

std::size_t TextCodec::findMissing(std::u16string_view text) const {
    const auto missing = std::ranges::find_if(text, [this](char16_t each) { return unitsFor(each) == 0; });
    return missing == text.end() ? std::u16string_view::npos
                                 : static_cast<std::size_t>(missing - text.begin());
}

void TextCodec::encode(std::u16string_view text, Bytes& units) const {
    for (const char16_t character : text) {
        switch (m_alphabet) {
        case Alphabet::Gsm7: m_gsm7.encode(character, units); break;
        case Alphabet::EightBit: units.push_back(octet(character)); break;
        case Alphabet::Ucs2: append16(units, character); break;
        }
    }
}

TextCodec::Character TextCodec::decodeFirst(ByteSpan units) const {
    if (m_alphabet == Alphabet::EightBit)
        return {units[0], 1};
    if (m_alphabet == Alphabet::Gsm7 && units[0] != kEscape)
        return {m_gsm7.decode(units[0]), 1};
    if (units.size() < 2)
        return {};
    if (m_alphabet == Alphabet::Gsm7)
        return {m_gsm7.decodeEscaped(units[1]), 2};
    return {static_cast<char16_t>(units[0] << 8 | units[1]), 2};
}

std::u16string TextCodec::decode(ByteSpan units) const {
    std::u16string text;
    text.reserve(units.size());
    while (!units.empty()) {
        const Character character = decodeFirst(units);
        if (character.units == 0)
            break;
        text += character.value;
        units = units.subspan(character.units);
    }
    return text;
}

}  // namespace ems
