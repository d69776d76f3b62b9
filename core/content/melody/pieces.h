#pragma once

#include "core/base/problems/problem.h"

/// A long melody as several short ones under a User Prompt Indicator (9.2.3.24.10.1.10).
namespace ems::melody {

/// Complete iMelodies of at most `maxOctets` that hold every note. Each has the right tempo, style, volume,
/// octave and switches when played alone, and so has the whole when the later headers are dropped. A repeat
/// too long for one piece is written out; an endless one is then an error.
/// The name and other texts go in the first piece as far as they fit, and `notes` names those that do not.
Result<std::vector<std::string>> splitIMelody(std::string_view imelody, std::size_t maxOctets,
                                              Problems& notes);

/// The same, for a caller that only weighs the cost and has no use for the notes.
Result<std::vector<std::string>> splitIMelody(std::string_view imelody, std::size_t maxOctets);

/// The first piece with the notes of the others added. Nothing unless all are valid iMelody, nor when a later
/// one asks for another tempo or style, which one iMelody cannot hold.
std::optional<std::string> joinIMelodies(std::span<const std::string> pieces);

}  // namespace ems::melody
