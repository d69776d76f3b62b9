#include "core/media/audio/synthesis/scoring.h"

#include "core/base/bytes/overloaded.h"
#include "core/content/melody/imelody.h"
#include "core/content/melody/performance.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"
#include "core/sms/nokia/ringtone.h"

#include <algorithm>
#include <array>

namespace ems::audio {
namespace {

constexpr ProblemKind kNotASound{"not-a-sound", Severity::Error, "",
                                 say("Audio", "This object (%1) is not a sound")};
constexpr ProblemKind kEndlessBounded{"endless-repeat-bounded", Severity::Note, "",
                                      sayN("Audio", "An endless repeat is played %n time(s)")};

// SoundFonts end at the highest piano key. A higher note plays that key, bent up on a separate channel.
// Coarse tuning would not do: with it FluidSynth 2.6 plays nothing.
constexpr int kTopKey = 108;
constexpr int kNormalChannel = 0;
constexpr int kTransposedChannel = 1;

/// A MIDI parameter: the controller that selects its kind, and the two halves of its number.
struct MidiParameter {
    int control;
    int high;
    int low;
};

constexpr MidiParameter kBendRange{101, 0, 0};
// SoundFont 2.01 makes each generator a parameter that adds to the instrument's own value.
constexpr MidiParameter kFilterCutoff{99, 120, 8};
constexpr MidiParameter kReleaseTime{99, 120, 38};

void setParameter(std::vector<ScoreEvent>& scoreEvents, AudioTime time, int channel, MidiParameter parameter,
                  int value) {
    using enum MidiMessage::Kind;
    scoreEvents.push_back({time, MidiMessage{Control, channel, parameter.control, parameter.high}});
    scoreEvents.push_back({time, MidiMessage{Control, channel, parameter.control - 1, parameter.low}});
    scoreEvents.push_back({time, MidiMessage{Control, channel, midi::control::kDataEntryMsb, value}});
}

void selectHandsetInstrument(std::vector<ScoreEvent>& scoreEvents) {
    using enum MidiMessage::Kind;
    for (const int channel : {kNormalChannel, kTransposedChannel}) {
        scoreEvents.push_back({{}, MidiMessage{Program, channel, midi::kMelodyProgram}});
        scoreEvents.push_back({{}, MidiMessage{Control, channel, midi::control::kVolume, 114}});
        // The release is cut short, or it would fill the gaps that the style leaves.
        setParameter(scoreEvents, {}, channel, kReleaseTime, midi::kCenter - 16);
    }
    setParameter(scoreEvents, {}, kTransposedChannel, kFilterCutoff, midi::kCenter + 63);
    scoreEvents.push_back({{}, MidiMessage{PitchBend, kTransposedChannel, 0x7F, 0x7F}});
}

void addTone(std::vector<ScoreEvent>& scoreEvents, AudioTime start, const melody::Tone& tone) {
    using enum MidiMessage::Kind;
    if (tone.volume == 0)
        return;
    const int key = std::min(tone.key, kTopKey);
    const int channel = key == tone.key ? kNormalChannel : kTransposedChannel;
    if (channel == kTransposedChannel)
        setParameter(scoreEvents, start, channel, kBendRange, tone.key - key);
    scoreEvents.push_back({start, MidiMessage{NoteOn, channel, key, midi::velocityOf(tone.volume)}});
    scoreEvents.push_back({start + tone.length, MidiMessage{NoteOff, channel, key}});
}

/// In the order of melody::SwitchedDevice.
constexpr std::array kSwitchOfDevice{&DeviceSwitches::led, &DeviceSwitches::vibration,
                                     &DeviceSwitches::backlight};

/// Unrolls the loop once: the second pass starts with the switches as the first left them, as do all later
/// ones.
void addSecondPass(melody::Performance& performance) {
    const melody::PerformanceLoop first = *performance.loop;
    const AudioTime period = performance.length - first.start;
    performance.loop = {performance.events.size(), performance.length};
    for (std::size_t i = first.firstEvent; i < performance.loop->firstEvent; ++i) {
        melody::PerformanceEvent again = performance.events[i];
        again.start += period;
        performance.events.push_back(again);
    }
    performance.length += period;
}

Score scoreOfPerformance(melody::Performance performance) {
    Score score;
    selectHandsetInstrument(score.scoreEvents);
    DeviceSwitches switches;
    const auto add = [&](std::span<const melody::PerformanceEvent> events) {
        for (const melody::PerformanceEvent& event : events) {
            if (const auto* tone = std::get_if<melody::Tone>(&event.content)) {
                addTone(score.scoreEvents, event.start, *tone);
            } else {
                const auto [device, on] = std::get<melody::DeviceSwitch>(event.content);
                switches.*kSwitchOfDevice[static_cast<std::size_t>(device)] = on;
                score.scoreEvents.push_back({event.start, switches});
            }
        }
    };
    if (performance.loop)
        addSecondPass(performance);
    const std::span<const melody::PerformanceEvent> events = performance.events;
    const std::size_t once = performance.loop ? performance.loop->firstEvent : events.size();
    add(events.first(once));
    if (performance.loop)
        score.loop = {score.scoreEvents.size(), performance.loop->start};
    add(events.subspan(once));
    score.length = performance.length;
    return score;
}

Result<Score> scoreOfMelody(const Melody& sound, Problems& notes, std::optional<int> endlessPasses) {
    const auto tune = melody::readIMelody(sound.imelody, notes);
    if (!tune)
        return fail(tune.error());
    if (endlessPasses && std::ranges::any_of(tune->blocks, &melody::MelodyBlock::endless))
        notes.push_back(kEndlessBounded(*endlessPasses));
    if (const auto song = nokia::originalSongOf(sound))
        return scoreOfPerformance(nokia::performSong(*song, endlessPasses));
    auto performance = melody::perform(*tune, endlessPasses);
    if (!performance)
        return fail(performance.error());
    return scoreOfPerformance(std::move(*performance));
}

}  // namespace

Result<Score> scoreOf(const Media& media, Problems& notes, std::optional<int> endlessPasses) {
    return std::visit<Result<Score>>(
        Overloaded{[](const PredefinedSound& sound) { return predefinedScore(sound.number); },
                   [&](const Melody& sound) { return scoreOfMelody(sound, notes, endlessPasses); },
                   [](const Midi& sound) {
                       const auto song = midi::readSong(sound.file);
                       return song ? Result<Score>(scoreOfSong(*song)) : fail(song.error());
                   },
                   [&](const OneOf<Picture, Animation, PredefinedAnimation, VCard, VCalendar, OpaqueObject,
                                   BinaryData, Drawing, Link, SegmentCut> auto&) {
                       return fail(kNotASound(kindOf(media)));
                   }},
        media);
}

}  // namespace ems::audio
