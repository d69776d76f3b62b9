#include "core/content/midi/edit.h"
#include "core/content/midi/tune_conversion.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace ems::midi {
namespace {

using melody::NoteLength;

constexpr ProblemKind kNoMelodicNotes{
    "midi-no-melody", Severity::Error, "",
    say("Midi", "The MIDI file has no notes that a melody could be made of")};
constexpr ProblemKind kEmptyChannel{"midi-empty-channel", Severity::Error, "",
                                    say("Midi", "Channel %1 has no notes; these have: %2")};
constexpr ProblemKind kUnpitchedChannel{"midi-unpitched-channel", Severity::Error, "",
                                        say("Midi", "Channel %1 (%2) has no pitches to make a melody of")};
constexpr ProblemKind kTopVoiceTaken{
    "midi-top-voice", Severity::Note, "",
    say("Midi",
        "The melody is the top voice of channel %1 (%2): %3 of the file's %4 notes, at one volume and "
        "in the lengths that iMelody has")};
constexpr ProblemKind kTempoFlattened{
    "midi-tempo-evened", Severity::Warning, "",
    say("Midi", "iMelody has one tempo, so the changes of tempo are evened out")};
constexpr ProblemKind kKeysRaised{"midi-notes-raised", Severity::Warning, "",
                                  sayN("Midi", "%n note(s) below the range of iMelody went up by octaves")};

// In the ticks of a melody.
constexpr int kWhole = NoteLength{0}.ticks();
constexpr int kStraightGrid = NoteLength{5}.ticks();
constexpr int kTripletGrid = NoteLength{4, melody::DurationSpecifier::TwoThirds}.ticks();

constexpr auto kLengths = [] {
    using enum melody::DurationSpecifier;
    std::array<NoteLength, std::size_t{4} * (melody::kShortestDuration + 1)> all;
    auto* next = all.data();
    for (const melody::DurationSpecifier specifier : {None, Dotted, TwoThirds, DoubleDotted})
        for (int duration = 0; duration <= melody::kShortestDuration; ++duration)
            *next++ = {duration, specifier};
    return all;
}();

/// For each tick count below two whole notes, the fewest note lengths that add up to it, if any do.
const auto& lengthCombinations() {
    static const auto table = [] {
        std::vector<std::optional<std::vector<NoteLength>>> fewest(std::size_t{2} * kWhole);
        fewest[0].emplace();
        for (int ticks = 1; ticks < 2 * kWhole; ++ticks) {
            for (const NoteLength length : kLengths) {
                if (length.ticks() > ticks)
                    continue;
                const auto& rest = fewest[ticks - length.ticks()];
                if (rest && (!fewest[ticks] || rest->size() + 1 < fewest[ticks]->size())) {
                    fewest[ticks] = rest;
                    fewest[ticks]->push_back(length);
                }
            }
        }
        return fewest;
    }();
    return table;
}

/// Rests that fill `ticks`, or as much of them as can be filled.
std::vector<NoteLength> restsFor(Tick ticks) {
    std::vector<NoteLength> rests;
    for (; ticks >= Tick{2} * kWhole; ticks -= kWhole)
        rests.push_back({0});
    for (ticks = std::max<Tick>(ticks, 0); !lengthCombinations()[ticks];)
        --ticks;
    rests.insert(rests.end(), lengthCombinations()[ticks]->begin(), lengthCombinations()[ticks]->end());
    return rests;
}

/// Chooses the length of a note that sounds for `sounding` of the `span` ticks before the next note. Unless a
/// length matches exactly, a rest is added only if the note is clearly shorter than the span.
NoteLength lengthFor(double sounding, Tick span) {
    constexpr double kCostOfARest = 0.3;
    const double wanted = std::clamp(sounding * 21 / 20, 1.0, static_cast<double>(std::max<Tick>(span, 1)));
    return std::ranges::min(kLengths, {}, [&](NoteLength length) {
        const Tick left = span - length.ticks();
        if (left < 0)
            return 1e6 - static_cast<double>(left);
        const auto& rests = lengthCombinations()[left < kWhole ? left : kWhole + left % kWhole];
        const double deviation = std::abs(length.ticks() - wanted);
        const bool offGrid = span % kStraightGrid == 0 && left % kStraightGrid != 0;
        if (!rests || offGrid)
            return 1e3 + deviation;
        // Plain notes are often played for 5/6 of their time, which would be mistaken for a double-dotted
        // note.
        if (deviation <= 0.6 && (left == 0 || length.specifier != melody::DurationSpecifier::DoubleDotted))
            return deviation - 1;
        return deviation / std::max<double>(wanted, kStraightGrid) +
               kCostOfARest * static_cast<double>(rests->size());
    });
}

/// Gives the whole song one tempo: the one that lasts longest. Any other tempo is rounded to that times a
/// power of two, so that notes stay on the grid.
class UniformTempo {
public:
    explicit UniformTempo(const Song& song) : m_main(mainTempo(song)), m_tempoMap(withUniformTempo(song)) {
        for (m_beat = 60e6 / m_main; std::round(m_beat) < melody::kMinBeat;)
            m_beat *= 2;
        while (std::round(m_beat) > melody::kMaxBeat)
            m_beat /= 2;
    }

    int beat() const { return static_cast<int>(std::lround(m_beat)); }
    bool changedAny() const { return m_changed; }

    double melodyTicksAt(Tick tick) const {
        return static_cast<double>(m_tempoMap.timeOf(tick).count()) * m_beat * melody::kTicksPerBeat / 60e6;
    }

private:
    static int mainTempo(const Song& song) {
        std::map<int, Tick> ticksByTempo;
        Tempo current;
        Tick since = 0;
        for (const MidiEvent& event : song.events)
            if (const auto* tempo = std::get_if<Tempo>(&event.content))
                ticksByTempo[std::exchange(current, *tempo).microseconds] +=
                    event.tick - std::exchange(since, event.tick);
        ticksByTempo[current.microseconds] += song.end - since + 1;
        return std::ranges::max_element(ticksByTempo, {}, [](const auto& each) { return each.second; })
            ->first;
    }

    Song withUniformTempo(const Song& song) {
        Song tempos{song.ticksPerBeat};
        const auto add = [&](Tick tick, Tempo tempo) {
            const double octaves = std::round(std::log2(static_cast<double>(tempo.microseconds) / m_main));
            const Tempo even{std::max(1, static_cast<int>(m_main * std::exp2(octaves)))};
            tempos.events.push_back({tick, even});
            return even != tempo;
        };
        bool differs = add(0, {});
        for (const MidiEvent& event : song.events) {
            if (const auto* tempo = std::get_if<Tempo>(&event.content)) {
                m_changed |= differs && event.tick > tempos.events.back().tick;
                differs = add(event.tick, *tempo);
            }
        }
        m_changed |= differs && song.end > tempos.events.back().tick;
        return tempos;
    }

    int m_main;
    bool m_changed = false;
    TempoMap m_tempoMap;
    double m_beat = 0;
};

struct TopVoiceNote {
    int key = 0;
    double start = 0;
    double end = 0;
};

/// Keeps the highest of the notes that start together, and drops a note that a higher one overlaps for most
/// of its length.
std::vector<TopVoiceNote> topVoice(std::span<const MidiNote> notes, const UniformTempo& tempo) {
    constexpr double kChordTolerance = kStraightGrid / 2.0;
    std::vector<TopVoiceNote> voice;
    voice.reserve(notes.size());
    for (const MidiNote& note : notes) {
        const TopVoiceNote next{note.key, tempo.melodyTicksAt(note.start), tempo.melodyTicksAt(note.keyUp)};
        if (!voice.empty() && next.start - voice.back().start < kChordTolerance) {
            if (next.key > voice.back().key)
                voice.back() = {next.key, voice.back().start, next.end};
        } else if (voice.empty() || next.key >= voice.back().key || !note.offEvent ||
                   voice.back().end <= std::max((next.start + next.end) / 2, next.start + kChordTolerance)) {
            voice.push_back(next);
        }
    }
    return voice;
}

/// If a melody can represent all start times exactly, they are kept. Otherwise each is rounded to the nearest
/// 32nd, or to a triplet position that it lies on.
std::vector<Tick> quantizedStarts(std::span<const TopVoiceNote> voice) {
    const auto nearest = [](double at, int grid) { return std::llround(at / grid) * grid; };
    const auto deviation = [&](double at, int grid) {
        return std::abs(at - static_cast<double>(nearest(at, grid)));
    };
    const auto inexact = [&](const TopVoiceNote& note, const TopVoiceNote& next) {
        const double span = next.start - note.start;
        const NoteLength length = lengthFor(note.end - note.start, std::llround(span));
        const bool asWritten = std::abs(length.ticks() * 20.0 / 21 - (note.end - note.start)) < 0.6;
        const bool reachable = asWritten || std::abs(melody::nearestLength(span).ticks() - span) < 0.01 ||
                               deviation(span, kStraightGrid) < 0.01;
        return deviation(span, 1) > 0.01 || !reachable;
    };
    const bool exact = std::ranges::adjacent_find(voice, inexact) == voice.end();
    std::vector<Tick> starts;
    starts.reserve(voice.size());
    for (const TopVoiceNote& note : voice) {
        const bool triplet =
            deviation(note.start, kTripletGrid) <= 1 && deviation(note.start, kStraightGrid) > 2;
        starts.push_back(nearest(note.start, exact ? 1 : triplet ? kTripletGrid : kStraightGrid));
    }
    return starts;
}

melody::Tune quantize(std::span<const TopVoiceNote> voice, Problems& notes) {
    const std::vector<Tick> starts = quantizedStarts(voice);
    melody::Tune tune;
    int raised = 0;
    Tick written = starts.front();  // Spans count from here, so that rounding does not add up.
    for (std::size_t i = 0; i < voice.size(); ++i) {
        const double sounding = voice[i].end - voice[i].start;
        const bool last = i + 1 == voice.size();
        const NoteLength length =
            last ? melody::nearestLength(sounding * 21 / 20) : lengthFor(sounding, starts[i + 1] - written);
        int key = voice[i].key;
        raised += key < melody::kLowestKey ? 1 : 0;
        while (key < melody::kLowestKey)
            key += 12;
        tune.add({melody::Note{key, length}});
        written += length.ticks();
        for (const NoteLength rest : restsFor(last ? 0 : starts[i + 1] - written)) {
            tune.add({melody::Rest{rest}});
            written += rest.ticks();
        }
    }
    if (raised > 0)
        notes.push_back(kKeysRaised(raised));
    return tune;
}

bool isPitched(const MidiNote& note) {
    return note.instrument.role == InstrumentRole::Melodic;
}

std::optional<int> firstMelodicChannel(const Song& song, std::span<const MidiNote> notes) {
    for (const int channel : priorityOf(song))
        if (std::ranges::any_of(
                notes, [&](const MidiNote& note) { return note.channel == channel && isPitched(note); }))
            return channel;
    return std::nullopt;
}

}  // namespace

Result<void> requireChannel(const Song& song, int channel) {
    const Channels used = channelsOf(extractNotes(song));
    if (used.none())
        return fail(kNoMelodicNotes());
    if (!used[channel])
        return fail(kEmptyChannel(channel + 1, formatChannelList(used)));
    return {};
}

Result<melody::Tune> songToTune(const Song& song, std::optional<int> channel, Problems& notes) {
    std::vector<MidiNote> taken = extractNotes(song);
    const std::size_t all = taken.size();
    if (!channel)
        channel = firstMelodicChannel(song, taken);
    if (!channel)
        return fail(kNoMelodicNotes());
    if (const auto present = requireChannel(song, *channel); !present)
        return fail(present.error());
    std::erase_if(taken, [&](const MidiNote& note) { return note.channel != channel; });
    if (std::ranges::none_of(taken, isPitched))
        return fail(kUnpitchedChannel(*channel + 1, nameOf(taken.front().instrument)));
    std::erase_if(taken, std::not_fn(isPitched));

    const UniformTempo tempo(song);
    const std::vector<TopVoiceNote> voice = topVoice(taken, tempo);
    notes.push_back(kTopVoiceTaken(*channel + 1, nameOf(taken.front().instrument), voice.size(), all));
    if (tempo.changedAny())
        notes.push_back(kTempoFlattened());
    melody::Tune tune = quantize(voice, notes);
    tune.beat = tempo.beat();
    return tune;
}

}  // namespace ems::midi
