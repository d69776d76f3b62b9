#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

namespace ems::melody {

enum class RtttlDialect : std::uint8_t {
    Rtttl,
    Rtx,  ///< Adds the style, and a loop round the whole tune.
};

/// Reads either dialect, with 440 Hz in octave 4. Changes needed to fit iMelody are added to `problems`,
/// and so is each note or control that cannot be read.
Result<Tune> readRtttl(std::string_view text, Problems& problems);

/// Returns one line without a line end. Anything changed or omitted is added to `problems`.
Result<std::string> writeRtttl(const Tune& tune, Problems& problems,
                               RtttlDialect dialect = RtttlDialect::Rtttl);

}  // namespace ems::melody
