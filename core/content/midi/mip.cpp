#include "core/content/midi/mip.h"

#include <algorithm>

namespace ems::midi {
namespace {

constexpr ProblemKind kInvalidMip{"midi-mip-invalid", Severity::Warning, kSpMidiClause,
                                  say("Midi", "The MIP message is not valid, so it has no effect: %1")};

constexpr std::size_t kMipLead = 4;

std::optional<Phrase> faultOf(MipEntry entry, const Mip& before) {
    if (entry.channel >= kChannels)
        return say("Midi", "there is no channel %1")(entry.channel + 1);
    if (std::ranges::count(before, entry.channel, &MipEntry::channel) > 0)
        return say("Midi", "channel %1 is listed twice")(entry.channel + 1);
    if (entry.voices == 0 || entry.voices > kMostVoices)
        return say("Midi", "the value of channel %1 is not from 1 to 127")(entry.channel + 1);
    if (!before.empty() && entry.voices < before.back().voices)
        return say("Midi", "the value of channel %1 is below the one before")(entry.channel + 1);
    return std::nullopt;
}

/// A synthesizer with so many voices, which writes down what it plays.
class LimitedDevice {
public:
    LimitedDevice(std::size_t voices, std::vector<Event>& played) : m_voices(voices), m_played(played) {}

    void setMip(std::optional<Mip> mip, Tick now) {
        m_heard = mip ? unmasked(*mip, static_cast<int>(m_voices)) : Channels().set();
        m_mip = std::move(mip).value_or(Mip{});
        forgetEnded(now);
        for (std::size_t i = m_sounding.size(); i-- > 0;)
            if (!m_heard[m_sounding[i]->channel])
                endEarly(i, now);
    }

    /// False when the note is masked.
    bool start(const Note& note) {
        if (!m_heard[note.channel])
            return false;
        if (note.takesVoice()) {
            forgetEnded(note.start);
            m_sounding.push_back(&note);
            if (m_sounding.size() > m_voices)
                endEarly(victim(), note.start);
        }
        return true;
    }

private:
    void forgetEnded(Tick now) {
        std::erase_if(m_sounding, [now](const Note* note) { return note->end <= now; });
    }

    /// Never the note that has just come.
    std::size_t victim() const {
        const auto older = std::span(m_sounding).first(m_sounding.size() - 1);
        std::size_t chosen = 0;
        std::ptrdiff_t together = 0;
        for (const MipEntry& entry : m_mip) {
            together += std::ranges::count(m_sounding, entry.channel, &Note::channel);
            const auto oldest = std::ranges::find(older, entry.channel, &Note::channel);
            if (together > entry.voices && oldest != older.end())
                chosen = oldest - older.begin();
        }
        return chosen;
    }

    void endEarly(std::size_t index, Tick now) {
        const Note& note = *m_sounding[index];
        m_played.push_back({now, Message{Message::Kind::NoteOff, note.channel, note.key}});
        m_sounding.erase(m_sounding.begin() + static_cast<std::ptrdiff_t>(index));
    }

    std::size_t m_voices;
    std::vector<Event>& m_played;
    Mip m_mip;
    Channels m_heard = Channels().set();
    std::vector<const Note*> m_sounding;
};

}  // namespace

bool isMip(const Event& event) {
    const SysEx* sysEx = event.sysEx();
    return sysEx && !sysEx->continues && sysEx->data.size() > kMipLead && sysEx->data[0] == 0x7F &&
           sysEx->data[2] == 0x0B && sysEx->data[3] == 0x01;
}

Result<Mip> readMip(const Event& event) {
    const Bytes& data = event.sysEx()->data;
    const auto invalid = [&](Phrase why) {
        return fail(kInvalidMip(std::move(why)).at({.offset = event.offset}));
    };
    const ByteSpan pairs = ByteSpan(data).subspan(kMipLead, data.size() - kMipLead - 1);
    if (pairs.empty() || pairs.size() % 2 != 0 || data.back() != 0xF7)
        return invalid(say("Midi", "it does not hold pairs of a channel and a value")());
    Mip mip;
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        const MipEntry entry{pairs[i], pairs[i + 1]};
        if (auto fault = faultOf(entry, mip))
            return invalid(std::move(*fault));
        mip.push_back(entry);
    }
    return mip;
}

SysEx writeMip(const Mip& mip) {
    SysEx message{{0x7F, 0x7F, 0x0B, 0x01}};
    for (const MipEntry& entry : mip)
        append(message.data, Bytes{octet(entry.channel), octet(entry.voices)});
    message.data.push_back(0xF7);
    return message;
}

std::optional<Mip> mipOf(const Song& song) {
    for (const Event& event : song.events)
        if (isMip(event))
            if (auto mip = readMip(event))
                return std::move(*mip);
    return std::nullopt;
}

Priority priorityOf(const Song& song) {
    const std::vector<Note> notes = notesOf(song);
    Channels left = channelsOf(notes);
    Priority priority;
    const auto add = [&](int channel) {
        if (left[channel])
            priority.push_back(channel);
        left.reset(channel);
    };
    for (const MipEntry& entry : mipOf(song).value_or(Mip{}))
        add(entry.channel);
    if (const auto lead = leadChannel(notes))
        add(*lead);
    // The vibrator costs no voice, so no handset need go without it.
    for (const Note& note : notes)
        if (!note.takesVoice())
            add(note.channel);
    for (int channel = 0; channel < kChannels; ++channel)
        add(channel);
    return priority;
}

Mip computeMip(std::span<const Note> notes, const Priority& priority) {
    const Channels used = channelsOf(notes);
    Channels together;
    Mip mip;
    for (const int channel : priority)
        if (used[channel])
            mip.push_back({channel, std::clamp(peakPolyphony(notes, together.set(channel)), 1, kMostVoices)});
    return mip;
}

Song withMip(Song song, const Mip& mip) {
    std::erase_if(song.events, isMip);
    if (mip.empty())
        return song;
    const auto first = std::ranges::find_if(song.events, [](const Event& event) {
        return event.isReset() || (event.message() && event.message()->startsNote());
    });
    std::vector<Event> events;
    if (first == song.events.end() || !first->isReset())
        events.push_back({0, writeMip(mip)});
    for (Event& event : song.events) {
        events.push_back(std::move(event));
        if (events.back().isReset())
            events.push_back({events.back().tick, writeMip(mip)});
    }
    song.events = std::move(events);
    return song;
}

Channels unmasked(const Mip& mip, int voices) {
    Channels channels;
    for (const MipEntry& entry : mip)
        channels[entry.channel] = entry.voices <= voices;
    return channels;
}

Song asPlayedWith(const Song& song, int voices) {
    const std::vector<Note> notes = notesOf(song);
    auto note = notes.begin();
    Song played{song.ticksPerBeat, {}, song.end};
    LimitedDevice device(voices, played.events);
    for (const Event& event : song.events) {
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
