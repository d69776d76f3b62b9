#pragma once

#include "core/media/audio/synthesis/synthesizer.h"

namespace ems::audio {

/// Consumes the samples of one sound in real time.
class AudioOutput {
public:
    virtual ~AudioOutput() = default;

    /// Whether the device or its server has gone. The output then stays unusable.
    virtual bool isLost() = 0;

    /// How many frames it can take now.
    virtual std::int64_t freeFrames() = 0;

    /// Returns the number of frames accepted.
    virtual std::int64_t write(std::span<const AudioFrame> frames) = 0;

    /// The number of frames written but not yet played, when the buffer is kept full.
    virtual std::int64_t latency() const = 0;

    virtual void setPaused(bool paused) = 0;

    /// From 0 to 1, as a slider gives it.
    virtual void setVolume(double volume) = 0;
};

/// The system's default output as it is now, or null when there is none that opens.
std::unique_ptr<AudioOutput> openDeviceOutput();

/// Takes samples in real time and drops them.
std::unique_ptr<AudioOutput> openSilentOutput();

}  // namespace ems::audio
