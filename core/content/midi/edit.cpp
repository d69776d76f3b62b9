#include "core/content/midi/edit.h"

#include "core/content/midi/reduce.h"
#include "core/content/midi/smf.h"

#include <algorithm>
#include <ranges>

namespace ems::midi {
namespace {

constexpr ProblemKind kNoFit{"does-not-fit", Severity::Error, "",
                             sayN("Midi", "Not even the first note fits in %n segment(s)")};
constexpr ProblemKind kTrimmed{"midi-trimmed", Severity::Warning, "",
                               say("Midi", "Only %1 of the %2 seconds are kept")};
constexpr ProblemKind kDropped{"midi-channels-dropped", Severity::Warning, "",
                               say("Midi", "These channels are left out: %1")};

bool isNoteMessage(const Event& event) {
    return event.message() && (event.message()->startsNote() || event.message()->endsNote());
}

/// What came before `from`, all at tick 0. Of the pedal only the last move counts.
std::vector<Event> stateAt(const Song& song, Tick from) {
    std::vector<Event> state;
    Channels pedalKnown;
    const auto end = std::ranges::lower_bound(song.events, from, {}, &Event::tick);
    for (const Event& event : std::ranges::subrange(song.events.begin(), end) | std::views::reverse) {
        const Message* message = event.message();
        if (message && message->controls(control::kDamper)) {
            if (pedalKnown[message->channel])
                continue;
            pedalKnown.set(message->channel);
        }
        if (!isNoteMessage(event) && (!message || message->kind != Message::Kind::KeyPressure))
            state.push_back({0, event.what});
    }
    std::ranges::reverse(state);
    return state;
}

void liftPedals(Song& song, Channels channels) {
    for (int channel = 0; channel < kChannels; ++channel)
        if (channels[channel])
            song.events.push_back({song.end, Message{Message::Kind::Control, channel, control::kDamper, 0}});
}

Song trimmed(const Song& song, Tick from, Tick to) {
    using enum Message::Kind;
    Song part{song.ticksPerBeat, stateAt(song, from), to - from};
    const bool cutsEnd = to < song.end;
    std::vector<bool> orphaned(song.events.size());
    std::vector<Event> closing;
    Channels pedalled;
    for (const Note& note : notesOf(song)) {
        if (note.start >= to)
            break;
        if (note.start < from) {
            // A drum is not struck again for the rest of its sound.
            if (note.keyUp <= from || note.instrument.role == Role::Rhythm) {
                if (note.offEvent)
                    orphaned[*note.offEvent] = true;
                continue;
            }
            part.events.push_back({0, Message{NoteOn, note.channel, note.key, note.velocity}});
        }
        if (cutsEnd && note.keyUp >= to)
            closing.push_back({part.end, Message{NoteOff, note.channel, note.key}});
        if (cutsEnd && note.end >= to && note.end > note.keyUp)
            pedalled.set(note.channel);
    }
    for (std::size_t i = 0; i < song.events.size(); ++i)
        if (const Event& event = song.events[i];
            event.tick >= from && (event.tick < to || !cutsEnd) && !orphaned[i])
            part.events.push_back({event.tick - from, event.what});
    part.events.insert(part.events.end(), closing.begin(), closing.end());
    liftPedals(part, pedalled);
    return part;
}

/// The ticks at which a cut keeps more notes than one at the tick before: the starts of notes, and the end.
std::vector<Tick> cutPoints(std::span<const Note> notes, const Edit& edit, Tick end) {
    std::vector<Tick> cuts;
    bool anyHeard = false;
    for (const Note& note : notes) {
        if (edit.dropped[note.channel] || !note.takesVoice() || note.start < edit.from || note.start >= end)
            continue;
        if (cuts.empty() || cuts.back() != note.start)
            cuts.push_back(note.start);
        anyHeard = true;
    }
    cuts.push_back(end);
    if (anyHeard)
        cuts.erase(cuts.begin());
    return cuts;
}

std::string secondsOf(Time time) {
    const auto tenths = (time.count() + 50'000) / 100'000;
    return std::to_string(tenths / 10) + '.' + std::to_string(tenths % 10);
}

}  // namespace

Song edited(const Song& song, const Edit& edit) {
    const Tick from = std::clamp<Tick>(edit.from, 0, song.end);
    const Tick to = std::clamp(edit.to.value_or(song.end), from, song.end);
    const bool trims = from > 0 || to < song.end;
    Song result = trims ? trimmed(song, from, to) : song;
    const auto gone = std::erase_if(result.events, [&](const Event& event) {
        return event.message() && edit.dropped[event.message()->channel];
    });
    if (edit.priority || ((trims || gone > 0) && mipOf(song))) {
        const Mip mip = computeMip(notesOf(result), edit.priority ? *edit.priority : priorityOf(song));
        result = withMip(std::move(result), mip);
    }
    return reduced(std::move(result));
}

Result<Edit> fitToSegments(const Song& song, const Edit& start, int segments, const SegmentCounter& count) {
    Edit edit = start;
    const auto fitsUpTo = [&](Tick to) {
        Edit shorter = edit;
        shorter.to = to;
        return count(writeSmf(edited(song, shorter))).value_or(segments + 1) <= segments;
    };
    const Tick end = std::min(start.to.value_or(song.end), song.end);
    if (fitsUpTo(end))
        return start;

    const Clock clock(song);
    const Tick enough = std::min(end, clock.tickAt(clock.timeOf(start.from) + kShortestFit));
    const std::vector<Note> notes = notesOf(song);
    Channels audible;
    for (const Note& note : notes)
        if (note.takesVoice() && note.start >= start.from && note.start < enough)
            audible.set(note.channel);
    const Priority priority = start.priority ? *start.priority : priorityOf(song);
    for (const int channel : priority | std::views::reverse) {
        if (fitsUpTo(enough))
            break;
        if ((audible & ~edit.dropped).reset(channel).any())
            edit.dropped.set(channel);
    }

    if (fitsUpTo(end))
        return edit;
    // Compression makes the cost rise unevenly, so only a cut that was tried is taken.
    const std::vector<Tick> cuts = cutPoints(notes, edit, end);
    std::optional<Tick> best;
    for (std::size_t low = 0, high = cuts.size(); low < high;) {
        const std::size_t middle = (low + high) / 2;
        if (fitsUpTo(cuts[middle])) {
            best = cuts[middle];
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    if (!best)
        return fail(kNoFit(segments));
    edit.to = best;
    return edit;
}

Problems lossesOf(const Song& song, const Edit& edit) {
    Problems losses;
    const Clock clock(song);
    if (const Tick to = edit.to.value_or(song.end); edit.from > 0 || to < song.end)
        losses.push_back(kTrimmed(secondsOf(clock.timeOf(to) - clock.timeOf(edit.from)),
                                  secondsOf(clock.timeOf(song.end))));
    if (const Channels lost = channelsOf(notesOf(song)) & edit.dropped; lost.any())
        losses.push_back(kDropped(listOf(lost)));
    return losses;
}

std::string listOf(Channels channels) {
    std::string list;
    for (int channel = 0; channel < kChannels; ++channel)
        if (channels[channel])
            list += (list.empty() ? "" : ", ") + std::to_string(channel + 1);
    return list;
}

}  // namespace ems::midi
