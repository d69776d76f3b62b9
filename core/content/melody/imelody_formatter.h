#pragma once

#include "core/content/melody/tune.h"

/// The parts of an iMelody text, for writing a tune whole or in pieces.
namespace ems::melody {

constexpr std::string_view kMelodyName = "MELODY:";
constexpr std::string_view kFooter = "\r\nEND:IMELODY\r\n";

/// Every line before MELODY. Values at their default are left out.
std::string formatHeader(const Tune& tune);

/// The line MELODY, unfolded and without its end.
std::string formatMelodyLine(const Tune& tune);

/// Formats the value of the MELODY line. A note gets an octave prefix unless both prefix scopes put it in
/// octave 4 without one.
class IMelodyFormatter {
public:
    std::string format(const MelodyCommand& command);
    std::string format(const MelodyBlock& block);

private:
    std::string formatPitch(int key);

    bool m_inDefaultOctave = true;
};

/// The same sound in fewer characters: no volume header, needless volumes, split rests or wasteful repeats.
Tune simplified(const Tune& tune);

}  // namespace ems::melody
