#pragma once

#include "core/sms/nokia/song.h"

/// Ringing tones to and from the tunes of core/melody.
namespace ems::smart {

struct ToneOptions {
    bool temporary = false;
    /// Otherwise a tone that fits one segment is one plain pattern, which is all that some readers know.
    bool alwaysShortest = false;
};

/// `notes` tells what had to move or go.
Result<Song> songOf(const melody::Tune& tune, const ToneOptions& options, Problems& notes);

/// The same, as it is sent.
Result<Bytes> writeRingtone(const melody::Tune& tune, const ToneOptions& options, Problems& notes);

/// Loops stay repeats. A tune has one tempo and one style, and `notes` tells when the song has more.
/// Fails for a song without notes, or with more than limits::kExpandedElements once its loops are played.
Result<melody::Tune> tuneOf(const Song& song, Problems& notes);

}  // namespace ems::smart
