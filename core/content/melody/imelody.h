#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

namespace ems::melody {

/// The specification leaves open how far an octave prefix reaches, and real files take it both ways.
enum class OctaveReading : std::uint8_t {
    Carried,  ///< Up to the next prefix.
    OneNote,  ///< A note without a prefix is in octave 4.
};

/// A text that has prefixes but never needs `*4` to come back is taken to mean them for one note.
OctaveReading guessOctaveReading(std::string_view text);

/// Reads iMelody 1.2 and 1.0. Of the lines only MELODY is needed. An error has its line and column.
Result<Tune> readIMelody(std::string_view text);

/// Also adds to `notes` what was forgiven, and takes the octave reading from the caller when given one.
Result<Tune> readIMelody(std::string_view text, Problems& notes, std::optional<OctaveReading> reading = {});

/// The shortest text that sounds as `tune` does, under either octave reading. It keeps the lines that the
/// grammar demands and the tune's texts, and makes up no repeats, since players differ on their count.
/// A tune without items gives an empty MELODY line, which is not valid.
std::string writeIMelody(const Tune& tune);

/// A text that reads back as the very same tune, with the notes folded at 75 octets: for files and editors.
std::string writeIMelodyInFull(const Tune& tune);

}  // namespace ems::melody
