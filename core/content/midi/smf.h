#pragma once

#include "core/base/problems/problem.h"
#include "core/base/problems/skipped_faults.h"
#include "core/content/midi/song.h"

namespace ems::midi {

namespace problem {
constexpr ProblemKind kTooLong{"midi-too-long", Severity::Error, "",
                               sayN("Midi", "The music is longer than the limit of %n hour(s)")};
}

enum class SmfType : std::uint8_t { OneTrack = 0, SeveralTracks = 1 };

/// A parsed Standard MIDI File: its song, and the storage details that annex H makes recommendations about.
struct Smf {
    Song song;
    SmfType type = SmfType::OneTrack;
    bool timeCode = false;                            ///< The file uses SMPTE time; `song` has it as beats.
    std::size_t redundantStatusBytes = 0;             ///< Status bytes that running status would save (H.1).
    std::optional<std::size_t> firstRedundantStatus;  ///< The offset of the first of those.
    std::optional<std::size_t> mixedTrack;  ///< Offset of the first change of channel within a track.
};

/// Whether the file starts as a Standard MIDI File does, bare or within RIFF.
bool looksLikeSmf(ByteSpan file);

/// Reads type 0 or 1. An error has an offset. Tolerated defects are added to `notes`.
Result<Smf> readSmf(ByteSpan file, Problems& notes, OnFault onFault = OnFault::Refuse);

/// Like readSmf(), but returns only the song.
Result<Song> readSong(ByteSpan file);

/// With running status, and a note-on of velocity 0 for each note-off (H.1). Type 1 has a track for each
/// channel, with the events of no channel in the first (H.3).
Bytes writeSmf(const Song& song, SmfType type);

/// The smaller of the two types (H.3), unless tracks would change the order around a system message.
Bytes writeSmf(const Song& song);

}  // namespace ems::midi
