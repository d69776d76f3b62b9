#pragma once

#include "core/content/midi/mip.h"

#include <functional>

/// The reductions that are heard, and so are the user's choice.
namespace ems::midi {

struct Edit {
    Tick from = 0;
    std::optional<Tick> to;  ///< None: the end of the song.
    Channels dropped;
    std::optional<Priority> priority;  ///< For a new MIP message.
    bool operator==(const Edit&) const = default;
};

/// The song after `edit`, reduced. Notes are cut at both ends of the range, and every channel starts as it
/// was there. The MIP message is worked out anew when there is a priority, or when notes of a song that has
/// one are lost.
Song edited(const Song& song, const Edit& edit);

/// How many segments a file takes; nothing when it cannot be sent.
using SegmentCounter = std::function<std::optional<int>(const Bytes& file)>;

/// A fit drops channels rather than leave less than this of the music.
constexpr std::chrono::seconds kShortestFit{8};

/// `start`, with as much more cut from the end, and as many more channels dropped from the least important
/// up, as it takes to fit `segments`.
Result<Edit> fitToSegments(const Song& song, const Edit& start, int segments, const SegmentCounter& count);

/// What `edit` takes from the song, as warnings.
Problems lossesOf(const Song& song, const Edit& edit);

/// Such as "1, 2, 10": counted from 1.
std::string listOf(Channels channels);

}  // namespace ems::midi
