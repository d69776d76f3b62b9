#pragma once

#include "core/content/midi/mip.h"

#include <functional>

/// Size reductions that are audible, and are therefore left to the user.
namespace ems::midi {

struct MidiEdit {
    Tick from = 0;
    std::optional<Tick> to;  ///< None: the end of the song.
    Channels dropped;
    std::optional<ChannelPriority> priority;  ///< For a new MIP message.
    bool operator==(const MidiEdit&) const = default;
};

/// Applies `edit` and reduces the result. Notes are cut at both ends of the range, and every channel starts
/// in the state that it had there. The MIP message is recomputed if the edit has a priority, or if the song
/// has a MIP message and loses notes.
Song edited(const Song& song, const MidiEdit& edit);

/// How many segments a file takes; nothing when it cannot be sent.
using MidiSegmentCounter = std::function<std::optional<int>(const Bytes& file)>;

/// fitToSegments() drops channels rather than cut the music shorter than this.
constexpr std::chrono::seconds kMinFitDuration{8};

/// Extends the edit `start` until the song fits in `segments`, by cutting more from the end and dropping more
/// channels, the least important first.
Result<MidiEdit> fitToSegments(const Song& song, const MidiEdit& start, int segments,
                               const MidiSegmentCounter& count);

/// Warnings that describe what `edit` removes from the song.
Problems describeLosses(const Song& song, const MidiEdit& edit);

/// Such as "1, 2, 10": counted from 1.
std::string formatChannelList(Channels channels);

}  // namespace ems::midi
