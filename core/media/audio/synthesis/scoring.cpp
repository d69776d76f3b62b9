#include "core/media/audio/synthesis/scoring.h"

#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tunes.h"
#include "core/media/audio/synthesis/midi_scoring.h"
#include "core/media/audio/synthesis/predefined_sounds.h"

#include <algorithm>

namespace ems::audio {
namespace {

constexpr ProblemKind kNotASound{"not-a-sound", Severity::Error, "",
                                 say("Audio", "This object (%1) is not a sound")};
constexpr ProblemKind kEndlessBounded{"endless-repeat-bounded", Severity::Note, "",
                                      sayN("Audio", "An endless repeat is played %n time(s)")};

// SoundFonts end at the top of a piano. A higher note is that key, tuned up on a channel of its own.
constexpr int kTopKey = 108;
constexpr int kPlainChannel = 0;
constexpr int kRaisedChannel = 1;

/// A MIDI parameter: the controller that selects its kind, and the two halves of its number.
struct Parameter {
    int control;
    int high;
    int low;
};

constexpr Parameter kCoarseTuning{101, 0, 2};
// SoundFont 2.01 makes each generator a parameter that adds to the instrument's own value.
constexpr Parameter kFilterCutoff{99, 120, 8};
constexpr Parameter kReleaseTime{99, 120, 38};

void addOffset(std::vector<Cue>& cues, Time time, int channel, Parameter parameter, int offset) {
    using enum MidiMessage::Kind;
    cues.push_back({time, MidiMessage{Control, channel, parameter.control, parameter.high}});
    cues.push_back({time, MidiMessage{Control, channel, parameter.control - 1, parameter.low}});
    cues.push_back({time, MidiMessage{Control, channel, midi::control::kDataHigh, midi::kCentre + offset}});
}

void chooseHandsetVoice(std::vector<Cue>& cues) {
    using enum MidiMessage::Kind;
    for (const int channel : {kPlainChannel, kRaisedChannel}) {
        cues.push_back({{}, MidiMessage{Program, channel, midi::kMelodyProgram}});
        cues.push_back({{}, MidiMessage{Control, channel, midi::control::kVolume, 114}});
        // The release is cut short, or it would fill the gaps that the style leaves.
        addOffset(cues, {}, channel, kReleaseTime, -16);
    }
    addOffset(cues, {}, kRaisedChannel, kFilterCutoff, 63);
}

void addTone(std::vector<Cue>& cues, Time start, const melody::Tone& tone) {
    using enum MidiMessage::Kind;
    if (tone.volume == 0)
        return;
    const int key = std::min(tone.key, kTopKey);
    const int channel = key == tone.key ? kPlainChannel : kRaisedChannel;
    if (channel == kRaisedChannel)
        addOffset(cues, start, channel, kCoarseTuning, tone.key - key);
    cues.push_back({start, MidiMessage{NoteOn, channel, key, midi::velocityOf(tone.volume)}});
    cues.push_back({start + tone.length, MidiMessage{NoteOff, channel, key}});
}

Switches switched(Switches all, melody::Switch change) {
    switch (change.device) {
    case melody::Device::Led: all.led = change.on; break;
    case melody::Device::Vibrator: all.vibration = change.on; break;
    case melody::Device::Backlight: all.backlight = change.on; break;
    }
    return all;
}

/// A second pass of the loop starts with the switches as the first left them; later ones are like it.
void addSecondPass(melody::Performance& performance) {
    const melody::Loop first = *performance.loop;
    const Time period = performance.length - first.start;
    performance.loop = {performance.events.size(), performance.length};
    for (std::size_t i = first.firstEvent; i < performance.loop->firstEvent; ++i) {
        melody::Event again = performance.events[i];
        again.start += period;
        performance.events.push_back(again);
    }
    performance.length += period;
}

Score scoreOfPerformance(melody::Performance performance) {
    Score score;
    chooseHandsetVoice(score.cues);
    Switches switches;
    const auto add = [&](std::span<const melody::Event> events) {
        for (const melody::Event& event : events) {
            if (const auto* tone = std::get_if<melody::Tone>(&event.what)) {
                addTone(score.cues, event.start, *tone);
            } else {
                switches = switched(switches, std::get<melody::Switch>(event.what));
                score.cues.push_back({event.start, switches});
            }
        }
    };
    if (performance.loop)
        addSecondPass(performance);
    const std::span<const melody::Event> events = performance.events;
    const std::size_t once = performance.loop ? performance.loop->firstEvent : events.size();
    add(events.first(once));
    if (performance.loop)
        score.loop = {score.cues.size(), performance.loop->start};
    add(events.subspan(once));
    score.length = performance.length;
    return score;
}

Result<Score> scoreOfMelody(const Melody& sound, Problems& notes, std::optional<int> endlessPasses) {
    const auto tune = melody::readIMelody(sound.imelody, notes);
    if (!tune)
        return fail(tune.error());
    if (endlessPasses && std::ranges::any_of(tune->blocks, &melody::Block::endless))
        notes.push_back(kEndlessBounded(*endlessPasses));
    auto performance = melody::perform(*tune, endlessPasses);
    if (!performance)
        return fail(performance.error());
    return scoreOfPerformance(std::move(*performance));
}

}  // namespace

Result<Score> scoreOf(const Media& media, Problems& notes, std::optional<int> endlessPasses) {
    if (const auto* predefined = std::get_if<PredefinedSound>(&media))
        return predefinedScore(predefined->number);
    if (const auto* sound = std::get_if<Melody>(&media))
        return scoreOfMelody(*sound, notes, endlessPasses);
    if (const auto* sound = std::get_if<Midi>(&media)) {
        const auto song = midi::readSong(sound->file);
        return song ? Result<Score>(scoreOfSong(*song)) : fail(song.error());
    }
    return fail(kNotASound(kindOf(media)));
}

}  // namespace ems::audio
