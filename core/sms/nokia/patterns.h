#pragma once

#include "core/sms/nokia/song.h"

/// Laying the notes of a tone out as patterns.
namespace ems::nokia {

constexpr std::size_t kPatternHeaderBits = 17;
constexpr std::size_t kNoteBits = 12;

/// A note with its own scale and volume, so that it is independent of context. For a pause both are 0.
struct RingtoneNote {
    std::uint8_t note = 0;
    std::uint8_t scale = 0;
    std::uint8_t volume = 0;
    std::uint8_t duration = 0;
    melody::DurationSpecifier specifier{};
    auto operator<=>(const RingtoneNote&) const = default;
};

struct RingtoneSection {
    static constexpr std::size_t kEndless = 0;

    std::vector<RingtoneNote> notes;  ///< At least one.
    std::size_t passes = 1;
    bool isPhrase = false;  ///< A repeated phrase, which must not be split.
};

/// Whether `notes` are certain to fit in one pattern, as an endless loop requires.
bool fitsOnePattern(std::span<const RingtoneNote> notes);

/// Patterns that play the sections after `initialInstructions`. Returns nothing if they do not fit in a song.
std::optional<std::vector<Pattern>> patternsOf(std::span<const RingtoneSection> sections,
                                               std::span<const Instruction> initialInstructions);

/// The same, but repeated phrases are played as loops or by pattern id where that is shorter.
std::optional<std::vector<Pattern>> compressedPatternsOf(std::vector<RingtoneSection> sections,
                                                         std::span<const Instruction> initialInstructions);

std::size_t bitsOf(std::span<const Pattern> patterns);

}  // namespace ems::nokia
