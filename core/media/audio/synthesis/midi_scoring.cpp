#include "core/content/midi/mip.h"
#include "core/media/audio/synthesis/scoring.h"

#include <algorithm>

namespace ems::audio {
namespace {

/// Many notes at once need more headroom than a melody.
constexpr double kSongGain = 0.7;

void addVibration(const midi::Song& song, const midi::TempoMap& clock, std::vector<ScoreEvent>& scoreEvents) {
    std::vector<std::pair<midi::Tick, midi::Tick>> intervals;
    for (const midi::MidiNote& note : midi::extractNotes(song)) {
        if (note.takesVoice())
            continue;
        if (!intervals.empty() && note.start <= intervals.back().second)
            intervals.back().second = std::max(intervals.back().second, note.end);
        else
            intervals.emplace_back(note.start, note.end);
    }
    const auto sounds = std::ssize(scoreEvents);
    for (const auto& [start, end] : intervals) {
        scoreEvents.push_back({clock.timeOf(start), DeviceSwitches{.vibration = true}});
        scoreEvents.push_back({clock.timeOf(end), DeviceSwitches{}});
    }
    std::ranges::inplace_merge(scoreEvents, scoreEvents.begin() + sounds, {}, &ScoreEvent::time);
}

void addMessage(MidiMessage message, midi::InstrumentRole role, AudioTime time,
                std::vector<ScoreEvent>& scoreEvents) {
    // The profile has only the General MIDI 1 sounds, so a bank select only chooses the channel's role.
    if (message.selectsBank() || (message.startsNote() && role == midi::InstrumentRole::Vibrator))
        return;
    if (message.kind == MidiMessage::Kind::Program)
        scoreEvents.push_back({time, ChannelType{message.channel, role == midi::InstrumentRole::Rhythm}});
    // FluidSynth would switch other channels off for a mode message.
    if (message.kind == MidiMessage::Kind::Control)
        message.data1 = std::min(message.data1, midi::control::kAllNotesOff);
    scoreEvents.push_back({time, message});
}

}  // namespace

Score scoreOfSong(const midi::Song& song) {
    const midi::Song played = midi::limitedToVoices(song, midi::kMaxVoices);
    const midi::TempoMap clock(played);
    Score score{.scoreEvents = {{{}, Gain{kSongGain}}}, .length = clock.timeOf(played.end)};
    midi::InstrumentTracker instruments;
    for (const midi::MidiEvent& event : played.events) {
        instruments.process(event);
        const AudioTime time = clock.timeOf(event.tick);
        if (const MidiMessage* message = event.message()) {
            addMessage(*message, instruments.of(message->channel).role, time, score.scoreEvents);
        } else if (event.isReset()) {
            score.scoreEvents.push_back({time, SystemReset{}});
            score.scoreEvents.push_back({time, Gain{kSongGain}});
        } else if (const auto volume = event.sysEx() ? event.sysEx()->masterVolume() : std::nullopt) {
            score.scoreEvents.push_back({time, Gain{kSongGain * *volume * *volume}});
        }
    }
    addVibration(played, clock, score.scoreEvents);
    return score;
}

}  // namespace ems::audio
