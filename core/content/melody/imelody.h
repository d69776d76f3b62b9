#pragma once

#include "core/base/problems/problem.h"
#include "core/base/problems/skipped_faults.h"
#include "core/content/melody/tune.h"

namespace ems::melody {

/// Which notes an octave prefix applies to. The specification leaves this open, and real files use both
/// meanings.
enum class OctavePrefixScope : std::uint8_t {
    UntilNextPrefix,  ///< Up to the next prefix.
    OneNote,          ///< A note without a prefix is in octave 4.
};

/// Guesses OneNote if the text has octave prefixes but never uses `*4` to return to the default octave.
OctavePrefixScope guessOctavePrefixScope(std::string_view text);

/// Reads iMelody 1.2 and 1.0. Only the MELODY line is required. An error has a line and column.
Result<Tune> readIMelody(std::string_view text);

/// Also adds tolerated defects to `problems`. The prefix scope is guessed unless the caller gives one.
Result<Tune> readIMelody(std::string_view text, Problems& problems,
                         std::optional<OctavePrefixScope> prefixScope = {},
                         OnFault onFault = OnFault::Refuse);

/// The shortest text that sounds like `tune` under either octave prefix scope. It keeps the lines that the
/// grammar requires and the tune's text headers. It introduces no repeats, because players interpret the
/// count differently. A tune without items gives an empty MELODY line, which is not valid.
std::string writeIMelody(const Tune& tune);

/// A text that reads back as the very same tune, with the notes folded at 75 octets: for files and editors.
std::string writeIMelodyLossless(const Tune& tune);

}  // namespace ems::melody
