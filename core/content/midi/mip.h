#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/notes.h"

/// The Maximum Instantaneous Polyphony message of SP-MIDI (RP-034).
namespace ems::midi {

constexpr std::string_view kSpMidiClause = "MMA RP-034";
constexpr int kMostVoices = 127;

struct MipEntry {
    int channel = 0;
    int voices = 0;  ///< What this channel needs together with all before it.
    bool operator==(const MipEntry&) const = default;
};

/// The highest priority first.
using Mip = std::vector<MipEntry>;

/// Channels, the most important first.
using Priority = std::vector<int>;

/// Whether the event claims to be a MIP message, valid or not.
bool isMip(const Event& event);

/// For an event that isMip().
Result<Mip> readMip(const Event& event);
SysEx writeMip(const Mip& mip);

/// The song's first valid MIP message.
std::optional<Mip> mipOf(const Song& song);

/// Every channel that has notes: as the MIP message orders them, and the rest with the lead first.
Priority priorityOf(const Song& song);

/// Leaves out the channels of `priority` that have no notes.
Mip computeMip(std::span<const Note> notes, const Priority& priority);

/// With `mip` in place of any MIP messages: at the start, and again after each reset, which cancels it.
Song withMip(Song song, const Mip& mip);

/// The channels that a device with this many voices plays.
Channels unmasked(const Mip& mip, int voices);

/// What such a device plays of a song: no notes on masked channels, and where the voices still run out, an
/// early end to the oldest note of the least important channel that takes more than its share.
Song asPlayedWith(const Song& song, int voices);

}  // namespace ems::midi
