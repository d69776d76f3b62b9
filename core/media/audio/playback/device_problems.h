#pragma once

#include "core/base/problems/problem.h"

namespace ems::audio {

inline constexpr ProblemKind kNoAudioDevice{
    "no-audio-device", Severity::Warning, "",
    say("Audio", "There is no audio device, so sounds play silently")};
inline constexpr ProblemKind kAudioDeviceLost{
    "audio-device-lost", Severity::Warning, "",
    say("Audio", "The audio device has stopped, so the sound goes on silently")};

/// Such a problem no longer holds after AudioPlayer::deviceOpened().
inline bool isDeviceProblem(const Problem& problem) {
    return problem.id == kNoAudioDevice.id || problem.id == kAudioDeviceLost.id;
}

}  // namespace ems::audio
