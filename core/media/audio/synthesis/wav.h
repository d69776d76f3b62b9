#pragma once

#include "core/base/problems/problem.h"
#include "core/media/audio/synthesis/synthesizer.h"
#include "core/sms/message/object.h"

#include <QString>

namespace ems::audio {

/// The longest WAV that is written: about 106 MB.
constexpr int kWavLimitMinutes = 10;

/// How often an endless repeat plays in a file.
constexpr int kEndlessPassesInFile = 4;

/// A 16-bit stereo PCM WAV of the sounds, 250 ms apart. One that cannot be played is left out with a warning
/// in `notes`; it is an error if none can be. An empty `soundFont` stands for the packaged one.
/// Loading the SoundFont takes about 0.2 s, so this is not for the UI thread.
Result<Bytes> renderWav(std::span<const Media> sounds, Problems& notes, const QString& soundFont = {});

/// At most `limit` of a score that does not loop, in mono at half the sample rate: a quarter of the size.
Bytes renderSmallWav(Synthesizer& synthesizer, Score score, AudioTime limit);

}  // namespace ems::audio
