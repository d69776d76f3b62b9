#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/song.h"

/// The size reductions of annex H that change nothing audible.
namespace ems::midi {

/// Without meta events other than the copyright, effect depths, and messages that change nothing.
/// Every note stays as it is, and so does the MIP message (E.14).
Song reduced(Song song);

/// Reduces the file and writes it in its smallest form. The saving is reported in `problems`. A valid file
/// that cannot be made smaller is returned unchanged.
Result<Bytes> reduceFile(ByteSpan file, Problems& problems);

}  // namespace ems::midi
