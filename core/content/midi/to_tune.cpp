#include "core/content/midi/edit.h"
#include "core/content/midi/tunes.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <utility>

namespace ems::midi {
namespace {

using melody::Length;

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
constexpr ProblemKind kTempoEvened{
    "midi-tempo-evened", Severity::Warning, "",
    say("Midi", "iMelody has one tempo, so the changes of tempo are evened out")};
constexpr ProblemKind kKeysRaised{"midi-notes-raised", Severity::Warning, "",
                                  sayN("Midi", "%n note(s) below the range of iMelody went up by octaves")};

// In the ticks of a melody.
constexpr int kWhole = Length{0}.ticks();
constexpr int kStraightGrid = Length{5}.ticks();
constexpr int kTripletGrid = Length{4, melody::Specifier::TwoThirds}.ticks();

constexpr auto kLengths = [] {
    using enum melody::Specifier;
    std::array<Length, std::size_t{4} * (melody::kShortestDuration + 1)> all;
    auto* next = all.data();
    for (const melody::Specifier specifier : {None, Dotted, TwoThirds, DoubleDotted})
        for (int duration = 0; duration <= melody::kShortestDuration; ++duration)
            *next++ = {duration, specifier};
    return all;
}();

/// The fewest lengths that make up each time of less than two whole notes, where any do.
const auto& shortFillings() {
    static const auto table = [] {
        std::vector<std::optional<std::vector<Length>>> fewest(std::size_t{2} * kWhole);
        fewest[0].emplace();
        for (int ticks = 1; ticks < 2 * kWhole; ++ticks) {
            for (const Length length : kLengths) {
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
std::vector<Length> restsFor(Tick ticks) {
    std::vector<Length> rests;
    for (; ticks >= Tick{2} * kWhole; ticks -= kWhole)
        rests.push_back({0});
    for (ticks = std::max<Tick>(ticks, 0); !shortFillings()[ticks];)
        --ticks;
    rests.insert(rests.end(), shortFillings()[ticks]->begin(), shortFillings()[ticks]->end());
    return rests;
}

/// The length for a note that sounds for `sounding` of the `span` up to the next. Short of an exact match, a
/// rest is only worth its octets where the note is clearly shorter.
Length lengthFor(double sounding, Tick span) {
    constexpr double kCostOfARest = 0.3;
    const double wanted = std::clamp(sounding * 21 / 20, 1.0, static_cast<double>(std::max<Tick>(span, 1)));
    return std::ranges::min(kLengths, {}, [&](Length length) {
        const Tick left = span - length.ticks();
        if (left < 0)
            return 1e6 - static_cast<double>(left);
        const auto& rests = shortFillings()[left < kWhole ? left : kWhole + left % kWhole];
        const double miss = std::abs(length.ticks() - wanted);
        const bool offGrid = span % kStraightGrid == 0 && left % kStraightGrid != 0;
        if (!rests || offGrid)
            return 1e3 + miss;
        // Many a plain note is played for 5/6 of its time, which is what a double dot would give.
        if (miss <= 0.6 && (left == 0 || length.specifier != melody::Specifier::DoubleDotted))
            return miss - 1;
        return miss / std::max<double>(wanted, kStraightGrid) +
               kCostOfARest * static_cast<double>(rests->size());
    });
}

/// One tempo for the whole song: the one that lasts longest. Any other counts as the nearest double or half
/// of it, so that notes stay on the grid.
class EvenTempo {
public:
    explicit EvenTempo(const Song& song) : m_main(mainTempo(song)), m_clock(evened(song)) {
        for (m_beat = 60e6 / m_main; std::round(m_beat) < melody::kSlowestBeat;)
            m_beat *= 2;
        while (std::round(m_beat) > melody::kFastestBeat)
            m_beat /= 2;
    }

    int beat() const { return static_cast<int>(std::lround(m_beat)); }
    bool changedAny() const { return m_changed; }

    double melodyTicksAt(Tick tick) const {
        return static_cast<double>(m_clock.timeOf(tick).count()) * m_beat * melody::kTicksPerBeat / 60e6;
    }

private:
    static int mainTempo(const Song& song) {
        std::map<int, Tick> lasts;
        Tempo current;
        Tick since = 0;
        for (const Event& event : song.events)
            if (const auto* tempo = std::get_if<Tempo>(&event.what))
                lasts[std::exchange(current, *tempo).microseconds] +=
                    event.tick - std::exchange(since, event.tick);
        lasts[current.microseconds] += song.end - since + 1;
        return std::ranges::max_element(lasts, {}, [](const auto& each) { return each.second; })->first;
    }

    Song evened(const Song& song) {
        Song tempos{song.ticksPerBeat};
        const auto add = [&](Tick tick, Tempo tempo) {
            const double octaves = std::round(std::log2(static_cast<double>(tempo.microseconds) / m_main));
            const Tempo even{std::max(1, static_cast<int>(m_main * std::exp2(octaves)))};
            tempos.events.push_back({tick, even});
            return even != tempo;
        };
        bool differs = add(0, {});
        for (const Event& event : song.events) {
            if (const auto* tempo = std::get_if<Tempo>(&event.what)) {
                m_changed |= differs && event.tick > tempos.events.back().tick;
                differs = add(event.tick, *tempo);
            }
        }
        m_changed |= differs && song.end > tempos.events.back().tick;
        return tempos;
    }

    int m_main;
    bool m_changed = false;
    Clock m_clock;
    double m_beat = 0;
};

struct Voiced {
    int key = 0;
    double start = 0;
    double end = 0;
};

/// Of notes that start together the highest, and none that a higher one covers for most of its length.
std::vector<Voiced> topVoice(std::span<const Note> notes, const EvenTempo& tempo) {
    constexpr double kTogether = kStraightGrid / 2.0;
    std::vector<Voiced> voice;
    voice.reserve(notes.size());
    for (const Note& note : notes) {
        const Voiced next{note.key, tempo.melodyTicksAt(note.start), tempo.melodyTicksAt(note.keyUp)};
        if (!voice.empty() && next.start - voice.back().start < kTogether) {
            if (next.key > voice.back().key)
                voice.back() = {next.key, voice.back().start, next.end};
        } else if (voice.empty() || next.key >= voice.back().key || !note.offEvent ||
                   voice.back().end <= std::max((next.start + next.end) / 2, next.start + kTogether)) {
            voice.push_back(next);
        }
    }
    return voice;
}

/// Starts that a melody can reach exactly all stay. Others go to the nearest 32nd, or to a triplet that they
/// are right on.
std::vector<Tick> quantisedStarts(std::span<const Voiced> voice) {
    const auto nearest = [](double at, int grid) { return std::llround(at / grid) * grid; };
    const auto miss = [&](double at, int grid) {
        return std::abs(at - static_cast<double>(nearest(at, grid)));
    };
    const auto inexact = [&](const Voiced& note, const Voiced& next) {
        const double span = next.start - note.start;
        const Length length = lengthFor(note.end - note.start, std::llround(span));
        const bool asWritten = std::abs(length.ticks() * 20.0 / 21 - (note.end - note.start)) < 0.6;
        const bool reachable = asWritten || std::abs(melody::nearestLength(span).ticks() - span) < 0.01 ||
                               miss(span, kStraightGrid) < 0.01;
        return miss(span, 1) > 0.01 || !reachable;
    };
    const bool exact = std::ranges::adjacent_find(voice, inexact) == voice.end();
    std::vector<Tick> starts;
    starts.reserve(voice.size());
    for (const Voiced& note : voice) {
        const bool triplet = miss(note.start, kTripletGrid) <= 1 && miss(note.start, kStraightGrid) > 2;
        starts.push_back(nearest(note.start, exact ? 1 : triplet ? kTripletGrid : kStraightGrid));
    }
    return starts;
}

melody::Tune quantised(std::span<const Voiced> voice, Problems& notes) {
    const std::vector<Tick> starts = quantisedStarts(voice);
    melody::Tune tune;
    int raised = 0;
    Tick written = starts.front();  // Spans count from here, so that rounding does not add up.
    for (std::size_t i = 0; i < voice.size(); ++i) {
        const double sounding = voice[i].end - voice[i].start;
        const bool last = i + 1 == voice.size();
        const Length length =
            last ? melody::nearestLength(sounding * 21 / 20) : lengthFor(sounding, starts[i + 1] - written);
        int key = voice[i].key;
        raised += key < melody::kLowestKey ? 1 : 0;
        while (key < melody::kLowestKey)
            key += 12;
        tune.add({melody::Note{key, length}});
        written += length.ticks();
        for (const Length rest : restsFor(last ? 0 : starts[i + 1] - written)) {
            tune.add({melody::Rest{rest}});
            written += rest.ticks();
        }
    }
    if (raised > 0)
        notes.push_back(kKeysRaised(raised));
    return tune;
}

bool isPitched(const Note& note) {
    return note.instrument.role == Role::Melodic;
}

std::optional<int> firstMelodicChannel(const Song& song, std::span<const Note> notes) {
    for (const int channel : priorityOf(song))
        if (std::ranges::any_of(notes,
                                [&](const Note& note) { return note.channel == channel && isPitched(note); }))
            return channel;
    return std::nullopt;
}

}  // namespace

Result<void> requireChannel(const Song& song, int channel) {
    const Channels used = channelsOf(notesOf(song));
    if (used.none())
        return fail(kNoMelodicNotes());
    if (!used[channel])
        return fail(kEmptyChannel(channel + 1, listOf(used)));
    return {};
}

Result<melody::Tune> tuneOf(const Song& song, std::optional<int> channel, Problems& notes) {
    std::vector<Note> taken = notesOf(song);
    const std::size_t all = taken.size();
    if (!channel)
        channel = firstMelodicChannel(song, taken);
    if (!channel)
        return fail(kNoMelodicNotes());
    if (const auto present = requireChannel(song, *channel); !present)
        return fail(present.error());
    std::erase_if(taken, [&](const Note& note) { return note.channel != channel; });
    if (std::ranges::none_of(taken, isPitched))
        return fail(kUnpitchedChannel(*channel + 1, nameOf(taken.front().instrument)));
    std::erase_if(taken, std::not_fn(isPitched));

    const EvenTempo tempo(song);
    const std::vector<Voiced> voice = topVoice(taken, tempo);
    notes.push_back(kTopVoiceTaken(*channel + 1, nameOf(taken.front().instrument), voice.size(), all));
    if (tempo.changedAny())
        notes.push_back(kTempoEvened());
    melody::Tune tune = quantised(voice, notes);
    tune.beat = tempo.beat();
    return tune;
}

}  // namespace ems::midi
