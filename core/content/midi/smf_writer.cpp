#include "core/base/bytes/overloaded.h"
#include "core/content/midi/mip.h"
#include "core/content/midi/smf.h"

#include <array>
#include <utility>

namespace ems::midi {
namespace {

class TrackWriter {
public:
    void add(const MidiEvent& event) {
        addVariableLength(event.tick - std::exchange(m_tick, event.tick));
        std::visit(Overloaded{[&](const ChannelMessage& message) { addMessage(message); },
                              [&](const MetaEvent& meta) { addWithLength({0xFF, meta.type}, meta.data); },
                              [&](const SysEx& sysEx) {
                                  addWithLength({octet(sysEx.continues ? 0xF7 : 0xF0)}, sysEx.data);
                              },
                              [&](Tempo tempo) {
                                  const int value = tempo.microseconds;
                                  addWithLength({0xFF, 0x51},
                                                Bytes{octet(value >> 16), octet(value >> 8), octet(value)});
                              }},
                   event.content);
    }

    Tick tick() const { return m_tick; }

    void finishInto(Bytes& file, Tick end) {
        add({end, MetaEvent{0x2F}});
        append(file, asBytes(std::string_view("MTrk")));
        append16(file, m_octets.size() >> 16);
        append16(file, m_octets.size());
        append(file, m_octets);
    }

private:
    void addVariableLength(std::int64_t value) {
        for (int shift = 21; shift > 0; shift -= 7)
            if (value >> shift != 0)
                m_octets.push_back(octet(value >> shift | 0x80));
        m_octets.push_back(octet(value & 0x7F));
    }

    void addWithLength(const Bytes& lead, ByteSpan data) {
        m_status = 0;
        append(m_octets, lead);
        addVariableLength(std::ssize(data));
        append(m_octets, data);
    }

    void addMessage(ChannelMessage message) {
        if (message.endsNote())
            message = {ChannelMessage::Kind::NoteOn, message.channel, message.data1, 0};
        const std::uint8_t status = octet(std::to_underlying(message.kind) | message.channel);
        if (std::exchange(m_status, status) != status)
            m_octets.push_back(status);
        m_octets.push_back(octet(message.data1));
        if (message.hasData2())
            m_octets.push_back(octet(message.data2));
    }

    Bytes m_octets;
    Tick m_tick = 0;
    std::uint8_t m_status = 0;
};

/// With separate tracks, a SysEx message plays before the other tracks' messages at the same tick, which may
/// reorder them.
bool canSplitIntoTracks(const Song& song) {
    std::optional<Tick> lastMessage;
    for (const MidiEvent& event : song.events) {
        if (event.message())
            lastMessage = event.tick;
        else if (event.sysEx() && !isMip(event) && lastMessage == event.tick)
            return false;
    }
    return true;
}

}  // namespace

Bytes writeSmf(const Song& song, SmfType type) {
    std::vector<TrackWriter> tracks(1);
    std::array<std::optional<std::size_t>, kChannelCount> trackOf;
    std::size_t taken = 0;
    for (const MidiEvent& event : song.events) {
        std::size_t track = 0;
        if (type == SmfType::SeveralTracks && event.message()) {
            auto& own = trackOf[event.message()->channel];
            track = own ? *own : own.emplace(taken++);
            tracks.resize(taken);
        }
        tracks[track].add(event);
    }

    Bytes file{'M', 'T', 'h', 'd', 0, 0, 0, 6};
    append16(file, std::to_underlying(type));
    append16(file, tracks.size());
    append16(file, song.ticksPerBeat);
    for (TrackWriter& track : tracks)
        track.finishInto(file, &track == tracks.data() ? song.end : track.tick());
    return file;
}

Bytes writeSmf(const Song& song) {
    Bytes single = writeSmf(song, SmfType::OneTrack);
    if (!canSplitIntoTracks(song))
        return single;
    Bytes several = writeSmf(song, SmfType::SeveralTracks);
    return several.size() < single.size() ? several : single;
}

}  // namespace ems::midi
