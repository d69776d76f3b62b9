#pragma once

#include "core/base/problems/problem.h"
#include "core/content/melody/tune.h"

#include <chrono>

namespace ems::melody {

using Time = std::chrono::microseconds;

/// A note as it is heard.
struct Tone {
    int key = 0;
    int volume = 0;  ///< At 0 the note takes its time in silence.
    Time length{};   ///< Without the gap that the style cuts from it.
    bool operator==(const Tone&) const = default;
};

struct Event {
    Time start{};
    std::variant<Tone, Switch> what;
    Source source;
    bool operator==(const Event& other) const { return start == other.start && what == other.what; }
};

/// The last pass of a performance, which comes round again for ever.
struct Loop {
    std::size_t firstEvent = 0;
    Time start{};
    bool operator==(const Loop&) const = default;
};

/// A tune with its repeats written out and its times worked out.
struct Performance {
    std::vector<Event> events;
    Time length{};
    std::optional<Loop> loop;
    bool operator==(const Performance&) const = default;
};

/// Fails past limits::kExpandedElements. Nothing after an endless repeat is ever reached: the performance
/// ends after `endlessPasses` of it or, without that bound, in a loop once its volume has settled.
Result<Performance> perform(const Tune& tune, std::optional<int> endlessPasses = {});

}  // namespace ems::melody
