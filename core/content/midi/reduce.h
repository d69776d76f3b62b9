#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/song.h"

/// The size reductions of annex H that change nothing audible.
namespace ems::midi {

/// Without meta events other than the copyright, effect depths, and messages that change nothing.
/// Every note stays as it is, and so does the MIP message (E.14).
Song reduced(Song song);

/// The file reduced and written in its smallest form; `notes` tells what that saved. A sound file that cannot
/// be made smaller comes back as it is.
Result<Bytes> reduceFile(ByteSpan file, Problems& notes);

}  // namespace ems::midi
