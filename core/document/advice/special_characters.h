#pragma once

#include "core/document/advice/advice.h"

/// Characters that mostly come with pasted text, and that keep it out of the 7-bit alphabet.
namespace ems {

struct SpecialCharacter {
    std::size_t index = 0;
    SourceText name;
    std::u16string_view replacement;
};

/// A finder returns the characters in text order.
using SpecialCharacterFinder = std::vector<SpecialCharacter> (*)(std::u16string_view text);

/// Curly quotes, dashes, the ellipsis and unusual spaces.
std::vector<SpecialCharacter> findTypographicPunctuation(std::u16string_view text);
/// Skips those that an emoji or the surrounding script needs.
std::vector<SpecialCharacter> findInvisibleCharacters(std::u16string_view text);
std::vector<SpecialCharacter> findAllSpecialCharacters(std::u16string_view text);

/// Replaces the characters in the text and in link titles, and returns their original positions.
std::vector<AdvicePlace> replaceSpecialCharacters(Content& content, SpecialCharacterFinder find);

}  // namespace ems
