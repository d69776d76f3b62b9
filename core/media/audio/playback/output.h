#pragma once

#include "core/media/audio/synthesis/synthesizer.h"

namespace ems::audio {

/// Where the samples of one sound go, at the pace at which they are heard.
class Output {
public:
    virtual ~Output() = default;

    /// How many frames it can take now.
    virtual std::int64_t room() = 0;

    /// Gives the number of frames taken.
    virtual std::int64_t write(std::span<const Frame> frames) = 0;

    /// How many frames lie between what is written and what is heard, when it is kept full.
    virtual std::int64_t latency() const = 0;

    virtual void setPaused(bool paused) = 0;

    /// From 0 to 1, as a slider gives it.
    virtual void setVolume(double volume) = 0;
};

/// The system's default output, or null when there is none that opens.
std::unique_ptr<Output> openDeviceOutput();

/// Takes samples in real time and drops them.
std::unique_ptr<Output> openSilentOutput();

}  // namespace ems::audio
