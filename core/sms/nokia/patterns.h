#pragma once

#include "core/sms/nokia/song.h"

/// Laying the notes of a tone out as patterns.
namespace ems::smart {

constexpr std::size_t kPatternHeaderBits = 17;
constexpr std::size_t kNoteBits = 12;

/// A note with all that it needs to sound right anywhere. In a pause, scale and volume are 0.
struct Stroke {
    std::uint8_t note = 0;
    std::uint8_t scale = 0;
    std::uint8_t volume = 0;
    std::uint8_t duration = 0;
    melody::Specifier specifier{};
    auto operator<=>(const Stroke&) const = default;
};

struct Passage {
    static constexpr std::size_t kEndless = 0;

    std::vector<Stroke> strokes;  ///< At least one.
    std::size_t passes = 1;
    bool isPhrase = false;  ///< It comes again, and must stay whole.
};

/// Whether one pattern is sure to hold `strokes`, as it must for an endless loop.
bool fitOnePattern(std::span<const Stroke> strokes);

/// Patterns that play the passages after the instructions in `opening`. Nothing if a song cannot hold them.
std::optional<std::vector<Pattern>> patternsOf(std::span<const Passage> passages,
                                               std::span<const Instruction> opening);

/// The same, with the phrases that come again played as loops or by their name, where that is shorter.
std::optional<std::vector<Pattern>> shortPatternsOf(std::vector<Passage> passages,
                                                    std::span<const Instruction> opening);

/// The bits that patterns take.
std::size_t bitsOf(std::span<const Pattern> patterns);

}  // namespace ems::smart
