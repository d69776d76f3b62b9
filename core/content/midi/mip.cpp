#include "core/content/midi/mip.h"

#include <algorithm>

namespace ems::midi {
namespace {

constexpr ProblemKind kInvalidMip{"midi-mip-invalid", Severity::Warning, kSpMidiClause,
                                  say("Midi", "The MIP message is not valid, so it has no effect: %1")};

constexpr std::size_t kMipHeaderSize = 4;

std::optional<Phrase> validateEntry(MipEntry entry, const Mip& before) {
    if (entry.channel >= kChannelCount)
        return say("Midi", "there is no channel %1")(entry.channel + 1);
    if (std::ranges::count(before, entry.channel, &MipEntry::channel) > 0)
        return say("Midi", "channel %1 is listed twice")(entry.channel + 1);
    if (entry.voices == 0 || entry.voices > kMaxVoices)
        return say("Midi", "the value of channel %1 is not from 1 to 127")(entry.channel + 1);
    if (!before.empty() && entry.voices < before.back().voices)
        return say("Midi", "the value of channel %1 is below the one before")(entry.channel + 1);
    return std::nullopt;
}

/// Simulates a synthesizer with a limited number of voices, and records the note-offs that it forces.
class VoiceLimiter {
public:
    VoiceLimiter(std::size_t voices, std::vector<MidiEvent>& played) : m_voices(voices), m_played(played) {}

    void setMip(std::optional<Mip> mip, Tick now) {
        m_unmasked = mip ? unmaskedChannels(*mip, static_cast<int>(m_voices)) : Channels().set();
        m_mip = std::move(mip).value_or(Mip{});
        removeEndedNotes(now);
        for (std::size_t i = m_sounding.size(); i-- > 0;)
            if (!m_unmasked[m_sounding[i]->channel])
                endEarly(i, now);
    }

    /// False when the note is masked.
    bool start(const MidiNote& note) {
        if (!m_unmasked[note.channel])
            return false;
        if (note.takesVoice()) {
            removeEndedNotes(note.start);
            m_sounding.push_back(&note);
            if (m_sounding.size() > m_voices)
                endEarly(noteToSteal(), note.start);
        }
        return true;
    }

private:
    void removeEndedNotes(Tick now) {
        std::erase_if(m_sounding, [now](const MidiNote* note) { return note->end <= now; });
    }

    /// Chooses the note whose voice is stolen. It is never the newest note.
    std::size_t noteToSteal() const {
        const auto older = std::span(m_sounding).first(m_sounding.size() - 1);
        std::size_t chosen = 0;
        std::ptrdiff_t together = 0;
        for (const MipEntry& entry : m_mip) {
            together += std::ranges::count(m_sounding, entry.channel, &MidiNote::channel);
            const auto oldest = std::ranges::find(older, entry.channel, &MidiNote::channel);
            if (together > entry.voices && oldest != older.end())
                chosen = oldest - older.begin();
        }
        return chosen;
    }

    void endEarly(std::size_t index, Tick now) {
        const MidiNote& note = *m_sounding[index];
        m_played.push_back({now, ChannelMessage{ChannelMessage::Kind::NoteOff, note.channel, note.key}});
        m_sounding.erase(m_sounding.begin() + static_cast<std::ptrdiff_t>(index));
    }

    std::size_t m_voices;
    std::vector<MidiEvent>& m_played;
    Mip m_mip;
    Channels m_unmasked = Channels().set();
    std::vector<const MidiNote*> m_sounding;
};

SysEx writeMip(const Mip& mip) {
    SysEx message{{0x7F, 0x7F, 0x0B, 0x01}};
    for (const MipEntry& entry : mip)
        append(message.data, Bytes{octet(entry.channel), octet(entry.voices)});
    message.data.push_back(0xF7);
    return message;
}

}  // namespace

bool isMip(const MidiEvent& event) {
    const SysEx* sysEx = event.sysEx();
    return sysEx && !sysEx->continues && sysEx->data.size() > kMipHeaderSize && sysEx->data[0] == 0x7F &&
           sysEx->data[2] == 0x0B && sysEx->data[3] == 0x01;
}

Result<Mip> readMip(const MidiEvent& event) {
    const Bytes& data = event.sysEx()->data;
    const auto invalid = [&](Phrase why) {
        return fail(kInvalidMip(std::move(why)).at({.offset = event.offset}));
    };
    const ByteSpan pairs = ByteSpan(data).subspan(kMipHeaderSize, data.size() - kMipHeaderSize - 1);
    if (pairs.empty() || pairs.size() % 2 != 0 || data.back() != 0xF7)
        return invalid(say("Midi", "it does not hold pairs of a channel and a value")());
    Mip mip;
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        const MipEntry entry{pairs[i], pairs[i + 1]};
        if (auto error = validateEntry(entry, mip))
            return invalid(std::move(*error));
        mip.push_back(entry);
    }
    return mip;
}

std::optional<Mip> mipOf(const Song& song) {
    for (const MidiEvent& event : song.events)
        if (isMip(event))
            if (auto mip = readMip(event))
                return std::move(*mip);
    return std::nullopt;
}

ChannelPriority priorityOf(const Song& song) {
    const std::vector<MidiNote> notes = extractNotes(song);
    Channels left = channelsOf(notes);
    ChannelPriority priority;
    const auto add = [&](int channel) {
        if (left[channel])
            priority.push_back(channel);
        left.reset(channel);
    };
    for (const MipEntry& entry : mipOf(song).value_or(Mip{}))
        add(entry.channel);
    if (const auto lead = leadChannel(notes))
        add(*lead);
    // The vibrator uses no voice, so it gets a high priority and need not be masked.
    for (const MidiNote& note : notes)
        if (!note.takesVoice())
            add(note.channel);
    for (int channel = 0; channel < kChannelCount; ++channel)
        add(channel);
    return priority;
}

Mip computeMip(std::span<const MidiNote> notes, const ChannelPriority& priority) {
    const Channels used = channelsOf(notes);
    Channels together;
    Mip mip;
    for (const int channel : priority)
        if (used[channel])
            mip.push_back({channel, std::clamp(peakPolyphony(notes, together.set(channel)), 1, kMaxVoices)});
    return mip;
}

Song withMip(Song song, const Mip& mip) {
    std::erase_if(song.events, isMip);
    if (mip.empty())
        return song;
    const auto first = std::ranges::find_if(song.events, [](const MidiEvent& event) {
        return event.isReset() || (event.message() && event.message()->startsNote());
    });
    std::vector<MidiEvent> events;
    if (first == song.events.end() || !first->isReset())
        events.push_back({0, writeMip(mip)});
    for (MidiEvent& event : song.events) {
        events.push_back(std::move(event));
        if (events.back().isReset())
            events.push_back({events.back().tick, writeMip(mip)});
    }
    song.events = std::move(events);
    return song;
}

Channels unmaskedChannels(const Mip& mip, int voices) {
    Channels channels;
    for (const MipEntry& entry : mip)
        channels[entry.channel] = entry.voices <= voices;
    return channels;
}

Song limitedToVoices(const Song& song, int voices) {
    const std::vector<MidiNote> notes = extractNotes(song);
    auto note = notes.begin();
    Song played{song.ticksPerBeat, {}, song.end};
    VoiceLimiter device(voices, played.events);
    for (const MidiEvent& event : song.events) {
        if (event.isReset()) {
            device.setMip({}, event.tick);
        } else if (isMip(event)) {
            if (auto mip = readMip(event))
                device.setMip(std::move(*mip), event.tick);
        } else if (event.message() && event.message()->startsNote() && !device.start(*note++)) {
            continue;
        }
        played.events.push_back(event);
    }
    return played;
}

}  // namespace ems::midi
