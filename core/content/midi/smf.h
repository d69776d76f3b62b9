#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/song.h"

namespace ems::midi {

namespace problem {
constexpr ProblemKind kTooLong{"midi-too-long", Severity::Error, "",
                               sayN("Midi", "The music is longer than the limit of %n hour(s)")};
}

enum class FileType : std::uint8_t { OneTrack = 0, SeveralTracks = 1 };

/// A file as it was read: its song, and what annex H asks about the way that it is stored.
struct Smf {
    Song song;
    FileType type = FileType::OneTrack;
    bool timeCode = false;                  ///< It counted SMPTE frames, which `song` has as beats.
    std::size_t spareStatuses = 0;          ///< Status bytes that running status would save (H.1).
    std::optional<std::size_t> firstSpare;  ///< The offset of the first of those.
    std::optional<std::size_t> mixedTrack;  ///< Of the first message on a second channel in one track.
};

/// Whether the file starts as a Standard MIDI File does, bare or within RIFF.
bool looksLikeSmf(ByteSpan file);

/// Reads type 0 or 1. An error has its offset; `notes` tells what was forgiven.
Result<Smf> readSmf(ByteSpan file, Problems& notes);

/// Only the song, for those who have no use for the rest.
Result<Song> readSong(ByteSpan file);

/// With running status, and a note-on of velocity 0 for each note-off (H.1). Type 1 has a track for each
/// channel, with the events of no channel in the first (H.3).
Bytes writeSmf(const Song& song, FileType type);

/// The smaller of the two types (H.3), unless tracks would change the order around a system message.
Bytes writeSmf(const Song& song);

}  // namespace ems::midi
