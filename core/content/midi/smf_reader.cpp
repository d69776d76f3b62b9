#include "core/base/bytes/limits.h"
#include "core/base/problems/skipped_faults.h"
#include "core/content/midi/smf.h"

#include <algorithm>
#include <utility>

namespace ems::midi {
namespace {

constexpr ProblemKind kNotSmf{"midi-no-header", Severity::Error, "E.14",
                              say("Midi", "This is not a MIDI file, which starts with “MThd”")};
constexpr ProblemKind kTruncated{"midi-cut-short", Severity::Error, "E.14",
                                 say("Midi", "The MIDI data ends in the middle of %1")};
constexpr ProblemKind kOtherType{"midi-type", Severity::Error, "H.2",
                                 say("Midi", "This MIDI file is of type %1; only types 0 and 1 can be used")};
constexpr ProblemKind kUnexpected{"midi-syntax", Severity::Error, "E.14",
                                  say("Midi", "Expected %1, but found 0x%2")};
constexpr ProblemKind kNoTracks{"midi-no-track", Severity::Error, "E.14",
                                say("Midi", "The MIDI file has no track")};
constexpr ProblemKind kTooMany{"midi-too-large", Severity::Error, "",
                               say("Midi", "The MIDI file has more than the limit of %1 %2")};
constexpr ProblemKind kTrackCount{"midi-track-count", Severity::Warning, "E.14",
                                  sayN("Midi", "The header promises %n track(s), but the file has %1")};
constexpr ProblemKind kTracksInTypeZero{
    "midi-tracks-in-type-0", Severity::Note, "H.2",
    say("Midi", "A file of type 0 has one track; these %1 are played together")};
constexpr ProblemKind kNoTrackEnd{"midi-no-end-of-track", Severity::Note, "E.14",
                                  say("Midi", "This track has no End of Track event")};
constexpr ProblemKind kWrongTrackLength{"midi-track-length", Severity::Note, "E.14",
                                        say("Midi", "This track is shorter than its length says")};
constexpr ProblemKind kOpenSysEx{"midi-open-sysex", Severity::Note, "E.14",
                                 say("Midi", "This System Exclusive message lacks its final F7")};
constexpr ProblemKind kUnusedOctets{"midi-stray-octets", Severity::Note, "E.14",
                                    sayN("Midi", "%n octet(s) that belong to no track are left out")};

constexpr SourceText kRestLeftOut = say("Midi", "The rest of this track is left out. %1");

constexpr std::size_t kMaxEvents = 4 * limits::kExpandedElements;
/// The longest delta time, so that any two events can follow each other when written.
constexpr Tick kLastTick = 0x0FFFFFFF;
constexpr std::size_t kChunkHeader = 8;
constexpr std::size_t kRiffHeader = 20;

bool hasTag(ByteSpan file, std::size_t offset, std::string_view tag) {
    return offset <= file.size() && asText(file.subspan(offset)).starts_with(tag);
}

std::size_t bigEndian(ByteSpan octets) {
    std::size_t value = 0;
    for (const std::uint8_t each : octets)
        value = value << 8 | each;
    return value;
}

Problem unexpectedAt(std::size_t offset, SourceText expected, ByteSpan found) {
    return kUnexpected(expected, toHex(found)).at({.offset = offset});
}

/// After the first error every read gives nothing, so an event is checked once, at its end.
class TrackReader {
public:
    TrackReader(ByteSpan upToEnd, std::size_t start, Smf& smf, SkippedFaults& faults, Problems& notes)
        : m_file(upToEnd), m_offset(start), m_smf(smf), m_faults(faults), m_problems(notes) {}

    enum class End : std::uint8_t { EndOfTrack, EndOfData, Fault };

    Result<End> read() {
        while (!m_ended && !m_error && m_offset < m_file.size())
            readEvent();
        if (m_error && (m_error->id == kTooMany.id || !m_faults.skip(*m_error, kRestLeftOut)))
            return fail(*m_error);
        closeSysEx();
        m_smf.song.end = std::max(m_smf.song.end, m_tick);
        return m_error ? End::Fault : m_ended ? End::EndOfTrack : End::EndOfData;
    }

    std::size_t offset() const { return m_offset; }

private:
    void setError(Problem problem) {
        if (!m_error)
            m_error = std::move(problem);
    }

    ByteSpan take(std::size_t count) {
        if (count > m_file.size() - m_offset)
            setError(kTruncated(say("Midi", "an event")).at({.offset = m_eventOffset}));
        if (m_error)
            return {};
        m_offset += count;
        return m_file.subspan(m_offset - count, count);
    }

    std::uint8_t takeOctet() { return octet(bigEndian(take(1))); }

    int takeData() {
        const std::uint8_t data = takeOctet();
        if (data > 0x7F)
            setError(unexpectedAt(m_offset - 1, say("Midi", "a data byte, below 0x80"), {&data, 1}));
        return data;
    }

    std::size_t takeVariableLength() {
        constexpr std::size_t kMaxOctets = 4;
        std::size_t value = 0;
        for (std::size_t i = 0; i < kMaxOctets; ++i) {
            const std::uint8_t next = takeOctet();
            value = value << 7 | (next & 0x7F);
            if (next < 0x80)
                return value;
        }
        setError(unexpectedAt(m_offset - kMaxOctets, say("Midi", "a number of at most four octets"),
                              m_file.subspan(m_offset - kMaxOctets, kMaxOctets)));
        return 0;
    }

    void add(decltype(MidiEvent::content) content) {
        if (m_smf.song.events.size() == kMaxEvents)
            setError(kTooMany(kMaxEvents, say("Midi", "events")).at({.offset = m_eventOffset}));
        if (!m_error)
            m_smf.song.events.push_back({m_tick, std::move(content), m_eventOffset});
    }

    void readEvent() {
        m_eventOffset = m_offset;
        m_tick += static_cast<Tick>(takeVariableLength());
        if (m_tick > kLastTick)
            setError(kTooMany(kLastTick, say("Midi", "ticks")).at({.offset = m_eventOffset}));
        m_eventOffset = m_error ? m_eventOffset : m_offset;
        const std::uint8_t status = takeOctet();
        if (m_error)
            return;
        if (status != 0xF7)
            closeSysEx();
        if (status == 0xFF)
            readMeta();
        else if (status == 0xF0 || status == 0xF7)
            readSysEx(status == 0xF7);
        else if (status > 0xF0)
            skipSystemMessage(status);
        else if (status < 0x80 && m_runningStatus == 0)
            setError(unexpectedAt(m_eventOffset, say("Midi", "the status byte of an event"), {&status, 1}));
        else
            readMessage(status);
    }

    /// Clock, song position and the like belong on the cable, but some recorders save them.
    void skipSystemMessage(std::uint8_t status) {
        take(status == 0xF2 ? 2 : status == 0xF1 || status == 0xF3 ? 1 : 0);
        if (std::exchange(m_reportedSystemMessage, true))
            return;
        const Problem fault =
            unexpectedAt(m_eventOffset, say("Midi", "the status byte of an event"), {&status, 1});
        if (!m_faults.skip(fault, say("Midi", "This track’s system messages are left out. %1")))
            setError(fault);
    }

    /// Running status ends at a meta event or a system message, but real files carry it across them.
    void readMessage(std::uint8_t status) {
        const bool hasStatusByte = status >= 0x80;
        m_runningStatus = hasStatusByte ? status : m_runningStatus;
        ChannelMessage message{static_cast<ChannelMessage::Kind>(m_runningStatus & 0xF0),
                               m_runningStatus & 0x0F};
        message.data1 = hasStatusByte ? takeData() : status;
        message.data2 = message.hasData2() ? takeData() : 0;

        const int shortest = message.endsNote() ? m_runningStatus | 0x10 : m_runningStatus;
        if (std::exchange(m_optimalRunningStatus, shortest) == shortest && hasStatusByte &&
            m_smf.redundantStatusBytes++ == 0)
            m_smf.firstRedundantStatus = m_eventOffset;
        if (m_channel.value_or(message.channel) != message.channel && !m_smf.mixedTrack)
            m_smf.mixedTrack = m_eventOffset;
        m_channel = message.channel;
        add(message);
    }

    void readMeta() {
        m_optimalRunningStatus = 0;
        const std::uint8_t type = takeOctet();
        const ByteSpan data = take(takeVariableLength());
        if (type == 0x2F)
            m_ended = true;
        else if (type != 0x51)
            add(MetaEvent{type, toBytes(data)});
        else if (data.size() != 3 || bigEndian(data) == 0)
            setError(unexpectedAt(
                m_eventOffset, say("Midi", "a tempo of three octets, above zero"),
                m_file.subspan(m_eventOffset, std::min<std::size_t>(m_offset - m_eventOffset, 6))));
        else if (!m_smf.timeCode)
            add(Tempo{static_cast<int>(bigEndian(data))});
    }

    void readSysEx(bool continues) {
        m_optimalRunningStatus = 0;
        const ByteSpan data = take(takeVariableLength());
        if (m_error)
            return;
        m_sysExOpen = (m_sysExOpen || !continues) && (data.empty() || data.back() != 0xF7);
        add(SysEx{toBytes(data), continues});
    }

    /// Appends a missing F7. A message without it counts as complete unless a continuation packet follows.
    void closeSysEx() {
        if (!std::exchange(m_sysExOpen, false))
            return;
        MidiEvent& last = m_smf.song.events.back();
        std::get<SysEx>(last.content).data.push_back(0xF7);
        if (std::ranges::find(m_problems, kOpenSysEx.id, &Problem::id) == m_problems.end())
            m_problems.push_back(kOpenSysEx().at({.offset = last.offset}));
    }

    ByteSpan m_file;
    std::size_t m_offset;
    Smf& m_smf;
    SkippedFaults& m_faults;
    Problems& m_problems;
    std::optional<Problem> m_error;
    std::size_t m_eventOffset = 0;
    Tick m_tick = 0;
    std::uint8_t m_runningStatus = 0;
    int m_optimalRunningStatus = 0;
    std::optional<int> m_channel;
    bool m_sysExOpen = false;
    bool m_ended = false;
    bool m_reportedSystemMessage = false;
};

/// With SMPTE time a second becomes a beat, which is exact.
Result<void> readDivision(ByteSpan division, std::size_t offset, Smf& smf) {
    smf.timeCode = division[0] >= 0x80;
    const int frames = 0x100 - division[0];
    const bool dropFrame = frames == 29;
    if (!smf.timeCode) {
        smf.song.ticksPerBeat = static_cast<int>(bigEndian(division));
    } else if (frames == 24 || frames == 25 || dropFrame || frames == 30) {
        smf.song.ticksPerBeat = (dropFrame ? 30 : frames) * division[1];
        smf.song.events.push_back({0, Tempo{dropFrame ? 1'001'000 : 1'000'000}, offset});
    } else {
        return fail(unexpectedAt(offset, say("Midi", "24, 25, 29 or 30 frames a second"), division));
    }
    if (smf.song.ticksPerBeat == 0)
        return fail(unexpectedAt(offset, say("Midi", "a number of ticks above zero"), division));
    return {};
}

Result<std::size_t> skipCutTrack(ByteSpan file, SkippedFaults& faults) {
    const auto skipped =
        faults.skip(kTruncated(say("Midi", "a track")).at({.offset = file.size()}), kRestLeftOut);
    if (!skipped)
        return fail(skipped.error());
    return file.size();
}

/// Gives the offset of what follows the track.
Result<std::size_t> readTrack(ByteSpan file, std::size_t at, std::size_t end, Smf& smf, SkippedFaults& faults,
                              Problems& notes) {
    TrackReader reader(file.first(std::min(end, file.size())), at + kChunkHeader, smf, faults, notes);
    const auto ended = reader.read();
    if (!ended)
        return fail(ended.error());
    if (*ended == TrackReader::End::Fault)
        return std::min(end, file.size());
    if (*ended == TrackReader::End::EndOfData && end > file.size())
        return skipCutTrack(file, faults);
    if (*ended == TrackReader::End::EndOfData)
        notes.push_back(kNoTrackEnd().at({.offset = at}));
    if (reader.offset() == end)
        return end;
    if (end > file.size() || hasTag(file, reader.offset(), "MTrk")) {
        notes.push_back(kWrongTrackLength().at({.offset = at}));
        return reader.offset();
    }
    notes.push_back(kUnusedOctets(end - reader.offset()).at({.offset = reader.offset()}));
    return end;
}

/// Gives the number of tracks. Chunks of other kinds, and padding, are passed over.
Result<std::size_t> readTracks(ByteSpan file, std::size_t at, Smf& smf, SkippedFaults& faults,
                               Problems& notes) {
    constexpr std::size_t kMaxTracks = 0xFFFF;
    std::size_t tracks = 0;
    while (at < file.size()) {
        if (!hasTag(file, at, "MTrk")) {
            const std::size_t next = std::min(asText(file).find("MTrk", at), file.size());
            notes.push_back(kUnusedOctets(next - at).at({.offset = at}));
            at = next;
            continue;
        }

        if (++tracks > kMaxTracks)
            return fail(kTooMany(kMaxTracks, say("Midi", "tracks")).at({.offset = at}));
        const auto next = file.size() - at < kChunkHeader
                              ? skipCutTrack(file, faults)
                              : readTrack(file, at, at + kChunkHeader + bigEndian(file.subspan(at + 4, 4)),
                                          smf, faults, notes);
        if (!next)
            return next;
        at = *next;
    }
    if (tracks == 0)
        return fail(kNoTracks().at({.offset = file.size()}));
    return tracks;
}

/// Sorts the events by tick. The packets of a SysEx message are joined first, because packets from another
/// track could otherwise come between them.
void mergeTracks(std::vector<MidiEvent>& events) {
    std::vector<MidiEvent> merged;
    merged.reserve(events.size());
    for (MidiEvent& event : events) {
        auto* start = merged.empty() ? nullptr : std::get_if<SysEx>(&merged.back().content);
        const bool open = start && !start->continues && (start->data.empty() || start->data.back() != 0xF7);
        if (open && event.sysEx()) {
            append(start->data, event.sysEx()->data);
            merged.back().tick = event.tick;
        } else {
            merged.push_back(std::move(event));
        }
    }
    events = std::move(merged);
    std::ranges::stable_sort(events, {}, &MidiEvent::tick);
}

bool hasNotes(const Song& song) {
    return std::ranges::any_of(
        song.events, [](const MidiEvent& each) { return each.message() && each.message()->startsNote(); });
}

Result<void> checkLimits(const Song& song) {
    std::size_t notes = 0;
    for (const MidiEvent& event : song.events)
        if (event.message() && event.message()->startsNote() && ++notes > limits::kExpandedElements)
            return fail(
                kTooMany(limits::kExpandedElements, say("Midi", "notes")).at({.offset = event.offset}));
    if (TempoMap(song).timeOf(song.end) > std::chrono::hours(kMaxHours))
        return fail(problem::kTooLong(kMaxHours));
    return {};
}

}  // namespace

bool looksLikeSmf(ByteSpan file) {
    return hasTag(file, 0, "MThd") || (hasTag(file, 0, "RIFF") && hasTag(file, 8, "RMID"));
}

Result<Smf> readSmf(ByteSpan file, Problems& notes, OnFault onFault) {
    constexpr std::size_t kHeaderData = 6;
    const std::size_t start = hasTag(file, 0, "RIFF") && looksLikeSmf(file) ? kRiffHeader : 0;
    if (!hasTag(file, start, "MThd"))
        return fail(kNotSmf().at({.offset = start}));
    const ByteSpan header = file.subspan(start);
    if (header.size() < kChunkHeader + kHeaderData)
        return fail(kTruncated(say("Midi", "the header")).at({.offset = file.size()}));
    const std::size_t length = bigEndian(header.subspan(4, 4));
    if (length < kHeaderData || length > header.size() - kChunkHeader)
        return fail(unexpectedAt(start + 4, say("Midi", "a header length of 6"), header.subspan(4, 4)));
    const std::size_t type = bigEndian(header.subspan(8, 2));
    if (type > 1)
        return fail(kOtherType(type).at({.offset = start + 8}));

    Smf smf{.type = static_cast<SmfType>(type)};
    if (const auto read = readDivision(header.subspan(12, 2), start + 12, smf); !read)
        return fail(read.error());
    // A note's event takes at least three octets, and growing a long list costs as much as reading it.
    smf.song.events.reserve(std::min<std::size_t>(file.size() / 3, kMaxEvents));
    Problems fileProblems;
    SkippedFaults faults(onFault);
    const auto tracks = readTracks(file, start + kChunkHeader + length, smf, faults, fileProblems);
    if (!tracks)
        return fail(tracks.error());
    if (faults.count() > 0 && !hasNotes(smf.song))
        return fail(faults.firstOr({}));
    faults.report(fileProblems);
    if (const std::size_t declaredCount = bigEndian(header.subspan(10, 2)); declaredCount != *tracks)
        fileProblems.push_back(kTrackCount(declaredCount, *tracks).at({.offset = start + 10}));
    if (smf.type == SmfType::OneTrack && *tracks > 1)
        fileProblems.push_back(kTracksInTypeZero(*tracks).at({.offset = start + 8}));
    if (*tracks > 1)
        mergeTracks(smf.song.events);
    if (const auto within = checkLimits(smf.song); !within)
        return fail(within.error());
    append(notes, fileProblems);
    return smf;
}

Result<Song> readSong(ByteSpan file) {
    Problems toleratedProblems;
    auto smf = readSmf(file, toleratedProblems);
    if (!smf)
        return fail(smf.error());
    return std::move(smf->song);
}

}  // namespace ems::midi
