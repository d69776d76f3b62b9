#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

namespace ems::melody {

enum class RtttlDialect : std::uint8_t {
    Rtttl,
    Rtx,  ///< Adds the style, and a loop round the whole tune.
};

/// Reads either dialect, with 440 Hz in octave 4. `notes` tells what had to move for iMelody to hold it.
Result<Tune> readRtttl(std::string_view text, Problems& notes);

/// One line, without a line end. `notes` tells what had to move or go.
Result<std::string> writeRtttl(const Tune& tune, Problems& notes, RtttlDialect dialect = RtttlDialect::Rtttl);

}  // namespace ems::melody
