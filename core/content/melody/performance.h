#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

#include <chrono>

namespace ems::melody {

using PerformanceTime = std::chrono::microseconds;

/// A note as it is heard.
struct Tone {
    int key = 0;
    int volume = 0;            ///< At 0 the note is silent but keeps its length.
    PerformanceTime length{};  ///< Without the gap that the style cuts from it.
    bool operator==(const Tone&) const = default;
};

struct PerformanceEvent {
    PerformanceTime start{};
    std::variant<Tone, DeviceSwitch> content;
    SourceRange source;
    bool operator==(const PerformanceEvent& other) const {
        return start == other.start && content == other.content;
    }
};

/// The last pass of a performance, which repeats forever.
struct PerformanceLoop {
    std::size_t firstEvent = 0;
    PerformanceTime start{};
    bool operator==(const PerformanceLoop&) const = default;
};

/// A tune as timed events, with its repeats expanded.
struct Performance {
    std::vector<PerformanceEvent> events;
    PerformanceTime length{};
    std::optional<PerformanceLoop> loop;
    bool operator==(const Performance&) const = default;
};

/// Fails above limits::kExpandedElements. Nothing after an endless repeat is reached: the performance ends
/// after `endlessPasses` passes of it or, if that is not given, in a loop once the volume stops changing.
Result<Performance> perform(const Tune& tune, std::optional<int> endlessPasses = {});

/// The ratio of sound to silence is 20:1 (natural) or 1:1 (staccato). Continuous has no gap.
PerformanceTime audibleLength(PerformanceTime length, MelodyStyle style);

}  // namespace ems::melody
