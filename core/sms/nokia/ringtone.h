#pragma once

#include "core/content/melody/performance.h"
#include "core/sms/message/object.h"
#include "core/sms/nokia/song.h"

/// Conversion between ringing tones and the tunes of core/content/melody.
namespace ems::nokia {

struct ToneOptions {
    bool temporary = false;
    /// If false, a tone that fits in one segment is written as one plain pattern, which is all that some
    /// readers support.
    bool alwaysShortest = false;
    /// Its patterns are sent in place of the notes of the tune.
    std::optional<RingtoneSong> original;
};

/// Anything changed or omitted is reported in `problems`.
Result<RingtoneSong> tuneToSong(const melody::Tune& tune, const ToneOptions& options, Problems& problems);

/// Converts the tune and encodes it for sending.
Result<Bytes> writeRingtone(const melody::Tune& tune, const ToneOptions& options, Problems& problems);

/// The song that a melody was read from, if it keeps one and has not been changed since.
std::optional<RingtoneSong> originalSongOf(const Melody& sound);

/// As melody::perform(), with each change of tempo and style.
melody::Performance performSong(const RingtoneSong& song, std::optional<int> endlessPasses);

/// Loops become repeats. A tune has one tempo and one style, so a song with more gives a warning in
/// `problems`. Fails for a song without notes, or with more than limits::kExpandedElements once its loops are
/// expanded.
Result<melody::Tune> songToTune(const RingtoneSong& song, Problems& problems);

}  // namespace ems::nokia
