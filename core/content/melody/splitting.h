#pragma once

#include "core/base/problems/problem.h"

/// Splits a long melody into several short ones under a User Prompt Indicator (9.2.3.24.10.1.10).
namespace ems::melody {

/// Returns complete iMelodies of at most `maxOctets` each that together hold every note. Each piece has the
/// right tempo, style, volume, octave and switches when played alone, and so does the joined melody when the
/// later headers are dropped. A repeat too long for one piece is expanded; for an endless repeat that is an
/// error.
///
/// The name and other text headers go in the first piece. Those that do not fit are reported in `notes`.
Result<std::vector<std::string>> splitIMelody(std::string_view imelody, std::size_t maxOctets,
                                              Problems& notes);

/// The first piece with the notes of the others appended. Returns nothing if a piece is not valid iMelody, or
/// if a later piece has another tempo or style, which a single iMelody cannot express.
std::optional<std::string> joinIMelodies(std::span<const std::string> pieces);

}  // namespace ems::melody
