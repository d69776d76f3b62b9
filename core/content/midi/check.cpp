#include "core/content/midi/check.h"

#include "core/content/midi/edit.h"
#include "core/content/midi/smf.h"

#include <algorithm>
#include <utility>

namespace ems::midi {
namespace {

constexpr ProblemKind kNoRunningStatus{"midi-running-status", Severity::Note, "H.1",
                                       sayN("Midi", "Running status would save %n octet(s)")};
constexpr ProblemKind kLargerType{"midi-larger-type", Severity::Note, "H.3",
                                  say("Midi", "The file would be smaller as type %1")};
constexpr ProblemKind kMixedTrack{"midi-mixed-track", Severity::Note, "H.3",
                                  say("Midi", "A track holds more than one channel")};
constexpr ProblemKind kInstrumentChange{"midi-instrument-change", Severity::Note, "H.3",
                                        say("Midi", "Channel %1 changes its instrument")};
constexpr ProblemKind kTempoChange{"midi-tempo-change", Severity::Note, "H.3",
                                   sayN("Midi", "The tempo changes %n time(s); it should be set once")};
constexpr ProblemKind kTimeCode{"midi-smpte", Severity::Note, "H.3",
                                say("Midi", "Time is counted in SMPTE frames; it should be in beats")};
constexpr ProblemKind kOptionalControl{
    "midi-optional-controller", Severity::Note, "H.3",
    sayN("Midi", "%n message(s) set controllers that a handset need not have")};
constexpr ProblemKind kUnnecessaryMeta{
    "midi-meta-events", Severity::Note, "H.3",
    sayN("Midi", "%n meta event(s), such as names and lyrics, only take room")};
constexpr ProblemKind kUsesPressure{"midi-channel-pressure", Severity::Warning, "H.4",
                                    sayN("Midi", "A handset may ignore channel pressure (%n message(s))")};
constexpr ProblemKind kUsesBend{"midi-pitch-bend", Severity::Warning, "H.4",
                                sayN("Midi", "A handset may ignore pitch bend (%n message(s))")};
constexpr ProblemKind kUsesPan{"midi-pan", Severity::Warning, "H.4",
                               sayN("Midi", "A handset may ignore stereo pan (%n message(s))")};
constexpr ProblemKind kUsesMasterVolume{"midi-master-volume", Severity::Warning, "H.4",
                                        sayN("Midi", "A handset may ignore master volume (%n message(s))")};
constexpr ProblemKind kFineTiming{
    "midi-fine-timing", Severity::Warning, "H.4",
    sayN("Midi", "A handset may not keep times finer than 5 ms, which %n note(s) rely on")};
constexpr ProblemKind kFirstMipValue{
    "midi-mip-first-value", Severity::Warning, "H.4",
    say("Midi", "The first channel of the MIP message needs %1 voices; it should need no more than 6")};
constexpr ProblemKind kSecondRhythm{
    "midi-second-rhythm-channel", Severity::Warning, "E.14",
    say("Midi", "Channel %1 plays drums, which a handset may only do on channel 10")};
constexpr ProblemKind kMipNotActive{
    "midi-mip-not-in-force", Severity::Warning, kSpMidiClause,
    say("Midi", "Notes play before the MIP message, or after a reset has cancelled it")};
constexpr ProblemKind kUnlisted{
    "midi-mip-unlisted", Severity::Warning, kSpMidiClause,
    say("Midi", "No MIP message lists these channels, so they are never heard: %1")};
constexpr ProblemKind kMipTooLow{
    "midi-mip-too-low", Severity::Note, kSpMidiClause,
    say("Midi",
        "Up to channel %1 the MIP message asks for %2 voices where %3 are used, so notes may be cut")};

constexpr int kMaxFirstVoices = 6;
constexpr std::chrono::milliseconds kGranularity{5};

/// Whether this sets a controller that the 3GPP profile does not require (RP-035).
bool isOptionalControl(const ChannelMessage& message) {
    using namespace control;
    constexpr std::array kRequired{kBankSelectMsb, kModulation,    kDataEntryMsb,     kVolume,     kPan,
                                   kExpression,    kBankSelectLsb, kDataEntryLsb,     kDamper,     kRpnLsb,
                                   kRpnMsb,        kAllSoundOff,   kResetControllers, kAllNotesOff};
    return message.kind == ChannelMessage::Kind::Control && std::ranges::count(kRequired, message.data1) == 0;
}

/// One problem for all the events that match, with their number.
template <typename What, typename Test>
void countEvents(const Song& song, const ProblemKind& kind, Problems& problems, Test test) {
    const auto matches = [&](const MidiEvent& event) {
        const auto* content = std::get_if<What>(&event.content);
        return content && test(*content);
    };
    if (const auto first = std::ranges::find_if(song.events, matches); first != song.events.end())
        problems.push_back(kind(std::ranges::count_if(song.events, matches)).at({.offset = first->offset}));
}

void checkStorage(const Smf& smf, Problems& problems) {
    if (smf.firstRedundantStatus)
        problems.push_back(
            kNoRunningStatus(smf.redundantStatusBytes).at({.offset = smf.firstRedundantStatus}));
    if (writeSmf(smf.song).size() < writeSmf(smf.song, smf.type).size())
        problems.push_back(kLargerType(smf.type == SmfType::OneTrack ? 1 : 0));
    if (smf.mixedTrack && smf.type == SmfType::SeveralTracks)
        problems.push_back(kMixedTrack().at({.offset = smf.mixedTrack}));
    if (smf.timeCode)
        problems.push_back(kTimeCode());
}

void checkEvents(const Song& song, Problems& problems) {
    countEvents<ChannelMessage>(song, kUsesPressure, problems, [](const ChannelMessage& message) {
        return message.kind == ChannelMessage::Kind::ChannelPressure && message.data1 > 0;
    });
    countEvents<ChannelMessage>(song, kUsesBend, problems, std::mem_fn(&ChannelMessage::bendsPitch));
    countEvents<ChannelMessage>(song, kUsesPan, problems, [](const ChannelMessage& message) {
        return message.isController(control::kPan) && message.data2 != kCenter;
    });
    countEvents<SysEx>(song, kUsesMasterVolume, problems, std::mem_fn(&SysEx::masterVolume));
    countEvents<ChannelMessage>(song, kOptionalControl, problems, isOptionalControl);
    countEvents<MetaEvent>(song, kUnnecessaryMeta, problems,
                           [](const MetaEvent& meta) { return meta.type != MetaEvent::kCopyright; });
}

void checkTempo(const Song& song, Problems& problems) {
    Tempo current;
    std::vector<std::size_t> changes;
    for (const MidiEvent& event : song.events)
        if (const auto* tempo = std::get_if<Tempo>(&event.content);
            tempo && std::exchange(current, *tempo) != *tempo && event.tick > 0)
            changes.push_back(event.offset);
    if (!changes.empty())
        problems.push_back(kTempoChange(changes.size()).at({.offset = changes.front()}));
}

void checkInstruments(const Song& song, std::span<const MidiNote> notes, Problems& problems) {
    const auto reportFirst = [&](const ProblemKind& kind, auto test) {
        if (const auto note = std::ranges::find_if(notes, test); note != notes.end())
            problems.push_back(kind(note->channel + 1).at({.offset = song.events[note->onEvent].offset}));
    };
    reportFirst(kSecondRhythm, [](const MidiNote& note) {
        return note.instrument.role == InstrumentRole::Rhythm && note.channel != kDrumChannel;
    });
    std::array<std::optional<Instrument>, kChannelCount> last;
    reportFirst(kInstrumentChange, [&last](const MidiNote& note) {
        return std::exchange(last[note.channel], note.instrument).value_or(note.instrument) !=
               note.instrument;
    });
}

/// Reports notes that are shorter than kGranularity, or that start less than that after another on their
/// channel.
void checkTiming(const Song& song, std::span<const MidiNote> notes, Problems& problems) {
    const TempoMap tempoMap(song);
    const auto tooFine = [&](Tick from, Tick to) {
        return from < to && tempoMap.timeOf(to) - tempoMap.timeOf(from) < kGranularity;
    };
    std::array<std::optional<Tick>, kChannelCount> lastStart;
    std::vector<std::size_t> offsets;
    for (const MidiNote& note : notes)
        if (tooFine(std::exchange(lastStart[note.channel], note.start).value_or(note.start), note.start) ||
            (note.instrument.role == InstrumentRole::Melodic && tooFine(note.start, note.end)))
            offsets.push_back(song.events[note.onEvent].offset);
    if (!offsets.empty())
        problems.push_back(kFineTiming(offsets.size()).at({.offset = offsets.front()}));
}

void checkMipValues(const Mip& mip, std::span<const MidiNote> notes, const Place& place, Problems& problems) {
    Channels together;
    for (const MipEntry& entry : mip) {
        if (const int used = peakPolyphony(notes, together.set(entry.channel)); used > entry.voices) {
            problems.push_back(kMipTooLow(entry.channel + 1, entry.voices, used).at(place));
            return;
        }
    }
}

void checkMips(const Song& song, std::span<const MidiNote> notes, Problems& problems) {
    const auto reportOnce = [&](Problem problem) {
        if (std::ranges::count(problems, problem.id, &Problem::id) == 0)
            problems.push_back(std::move(problem));
    };
    std::vector<const MidiEvent*> valid;
    Channels listed;
    bool mipActive = false;
    std::optional<std::size_t> firstNoteWithoutMip;
    for (const MidiEvent& event : song.events) {
        mipActive = mipActive && !event.isReset();
        if (!mipActive && !firstNoteWithoutMip && event.message() && event.message()->startsNote())
            firstNoteWithoutMip = event.offset;
        if (!isMip(event))
            continue;
        const auto mip = readMip(event);
        if (!mip) {
            reportOnce(mip.error());
            continue;
        }
        mipActive = true;
        valid.push_back(&event);
        listed |= unmaskedChannels(*mip, kMaxVoices);
        if (mip->front().voices > kMaxFirstVoices)
            reportOnce(kFirstMipValue(mip->front().voices).at({.offset = event.offset}));
    }
    if (valid.empty())
        return;
    const Place first{.offset = valid.front()->offset};
    if (firstNoteWithoutMip)
        problems.push_back(kMipNotActive().at({.offset = firstNoteWithoutMip}));
    if (const Channels unlisted = channelsOf(notes) & ~listed; unlisted.any())
        problems.push_back(kUnlisted(formatChannelList(unlisted)).at(first));
    // If there are several MIP messages, no single one has to cover the whole song.
    if (valid.size() == 1)
        checkMipValues(*readMip(*valid.front()), notes, first, problems);
}

}  // namespace

Problems check(ByteSpan file) {
    Problems problems;
    const auto smf = readSmf(file, problems);
    if (!smf)
        return {smf.error()};
    const std::vector<MidiNote> notes = extractNotes(smf->song);
    checkMips(smf->song, notes, problems);
    checkEvents(smf->song, problems);
    checkInstruments(smf->song, notes, problems);
    checkTiming(smf->song, notes, problems);
    checkTempo(smf->song, problems);
    checkStorage(*smf, problems);
    std::ranges::stable_sort(problems, std::greater{}, &Problem::severity);
    return problems;
}

}  // namespace ems::midi
