#pragma once

#include "core/sms/nokia/song.h"

/// Conversion between ringing tones and the tunes of core/content/melody.
namespace ems::nokia {

struct ToneOptions {
    bool temporary = false;
    /// If false, a tone that fits in one segment is written as one plain pattern, which is all that some
    /// readers support.
    bool alwaysShortest = false;
};

/// Anything changed or omitted is reported in `problems`.
Result<RingtoneSong> tuneToSong(const melody::Tune& tune, const ToneOptions& options, Problems& problems);

/// Converts the tune and encodes it for sending.
Result<Bytes> writeRingtone(const melody::Tune& tune, const ToneOptions& options, Problems& problems);

/// Loops become repeats. A tune has one tempo and one style, so a song with more gives a warning in
/// `problems`. Fails for a song without notes, or with more than limits::kExpandedElements once its loops are
/// expanded.
Result<melody::Tune> songToTune(const RingtoneSong& song, Problems& problems);

}  // namespace ems::nokia
