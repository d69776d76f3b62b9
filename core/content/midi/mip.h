#pragma once

#include "core/base/problems/problem.h"
#include "core/content/midi/notes.h"

/// The Maximum Instantaneous Polyphony message of SP-MIDI (RP-034).
namespace ems::midi {

constexpr std::string_view kSpMidiClause = "MMA RP-034";
constexpr int kMaxVoices = 127;

struct MipEntry {
    int channel = 0;
    int voices = 0;  ///< Voices needed by this channel and all before it.
    bool operator==(const MipEntry&) const = default;
};

/// The highest priority first.
using Mip = std::vector<MipEntry>;

/// Channels, the most important first.
using ChannelPriority = std::vector<int>;

/// Whether the event claims to be a MIP message, valid or not.
bool isMip(const MidiEvent& event);

/// Requires isMip(event).
Result<Mip> readMip(const MidiEvent& event);

/// The song's first valid MIP message.
std::optional<Mip> mipOf(const Song& song);

/// Every channel that has notes: first in MIP message order, then the others, starting with the lead channel.
ChannelPriority priorityOf(const Song& song);

/// Leaves out the channels of `priority` that have no notes.
Mip computeMip(std::span<const MidiNote> notes, const ChannelPriority& priority);

/// With `mip` in place of any MIP messages: at the start, and again after each reset, which cancels it.
Song withMip(Song song, const Mip& mip);

/// The channels that a device with this many voices plays.
Channels unmaskedChannels(const Mip& mip, int voices);

/// The song as a device with this many voices plays it. Notes on masked channels are dropped. If the voices
/// still run out, the oldest note of the least important channel that exceeds its MIP value ends early.
Song limitedToVoices(const Song& song, int voices);

}  // namespace ems::midi
