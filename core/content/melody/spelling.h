#pragma once

#include "core/content/melody/tune.h"

/// The parts of an iMelody text, for writing a tune whole or in pieces.
namespace ems::melody {

constexpr std::string_view kMelodyName = "MELODY:";
constexpr std::string_view kFooter = "\r\nEND:IMELODY\r\n";

/// Every line before MELODY. Values at their default are left out.
std::string spellHeader(const Tune& tune);

/// The line MELODY, unfolded and without its end.
std::string spellMelodyLine(const Tune& tune);

/// Spells the value of MELODY. A note has an octave prefix unless both readings put it in octave 4 without
/// one.
class Speller {
public:
    std::string spell(const Command& command);
    std::string spell(const Block& block);

private:
    std::string spellPitch(int key);

    bool m_inDefaultOctave = true;
};

/// The same sound in fewer characters: no volume header, needless volumes, split rests or wasteful repeats.
Tune simplified(const Tune& tune);

}  // namespace ems::melody
