#include "core/media/audio/synthesis/midi_scoring.h"

#include "core/content/midi/mip.h"

#include <algorithm>

namespace ems::audio {
namespace {

/// Many notes at once need more headroom than a melody.
constexpr double kSongGain = 0.7;

void addVibration(const midi::Song& song, const midi::Clock& clock, std::vector<Cue>& cues) {
    std::vector<std::pair<midi::Tick, midi::Tick>> spells;
    for (const midi::Note& note : midi::notesOf(song)) {
        if (note.takesVoice())
            continue;
        if (!spells.empty() && note.start <= spells.back().second)
            spells.back().second = std::max(spells.back().second, note.end);
        else
            spells.emplace_back(note.start, note.end);
    }
    const auto sounds = std::ssize(cues);
    for (const auto& [start, end] : spells) {
        cues.push_back({clock.timeOf(start), Switches{.vibration = true}});
        cues.push_back({clock.timeOf(end), Switches{}});
    }
    std::ranges::inplace_merge(cues, cues.begin() + sounds, {}, &Cue::time);
}

void addMessage(MidiMessage message, midi::Role role, Time time, std::vector<Cue>& cues) {
    // The profile has the sounds of General MIDI 1 only, so a bank can do no more than choose the role.
    if (message.selectsBank() || (message.startsNote() && role == midi::Role::Vibrator))
        return;
    if (message.kind == MidiMessage::Kind::Program)
        cues.push_back({time, ChannelType{message.channel, role == midi::Role::Rhythm}});
    // FluidSynth would switch other channels off for a mode message.
    if (message.kind == MidiMessage::Kind::Control)
        message.first = std::min(message.first, midi::control::kAllNotesOff);
    cues.push_back({time, message});
}

}  // namespace

Score scoreOfSong(const midi::Song& song) {
    const midi::Song played = midi::asPlayedWith(song, midi::kMostVoices);
    const midi::Clock clock(played);
    Score score{.cues = {{{}, Gain{kSongGain}}}, .length = clock.timeOf(played.end)};
    midi::Instruments instruments;
    for (const midi::Event& event : played.events) {
        instruments.follow(event);
        const Time time = clock.timeOf(event.tick);
        if (const MidiMessage* message = event.message()) {
            addMessage(*message, instruments.of(message->channel).role, time, score.cues);
        } else if (event.isReset()) {
            score.cues.push_back({time, SystemReset{}});
            score.cues.push_back({time, Gain{kSongGain}});
        } else if (const auto volume = event.sysEx() ? event.sysEx()->masterVolume() : std::nullopt) {
            score.cues.push_back({time, Gain{kSongGain * *volume * *volume}});
        }
    }
    addVibration(played, clock, score.cues);
    return score;
}

}  // namespace ems::audio
