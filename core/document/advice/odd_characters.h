#pragma once

#include "core/document/advice/advice.h"

/// Characters that mostly come with pasted text, and that keep it out of the 7-bit alphabet.
namespace ems {

struct Oddity {
    std::size_t index = 0;
    Wording name;
    std::u16string_view replacement;
};

/// These give them in their order.
using OddityFinder = std::vector<Oddity> (*)(std::u16string_view text);

/// Curly quotes, dashes, the ellipsis and odd spaces.
std::vector<Oddity> findFancyPunctuation(std::u16string_view text);
/// But for those that an emoji or the script around them needs.
std::vector<Oddity> findInvisibleCharacters(std::u16string_view text);
std::vector<Oddity> findAllOddities(std::u16string_view text);

/// Replaces them in the text and in the titles of links, and gives the places that they had.
std::vector<AdvicePlace> replaceOddities(Content& content, OddityFinder find);

}  // namespace ems
