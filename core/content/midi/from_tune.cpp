#include "core/content/melody/performance.h"
#include "core/content/midi/instrument.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tune_conversion.h"

#include <algorithm>
#include <utility>

namespace ems::midi {
namespace {

constexpr ProblemKind kEndlessRepeatBounded{"endless-repeat-bounded", Severity::Note, "",
                                            sayN("Midi", "An endless repeat is played %n time(s)")};
constexpr ProblemKind kLightsLost{
    "midi-no-lights", Severity::Warning, "",
    say("Midi", "MIDI cannot switch the LED or the backlight, so that is left out")};
constexpr ProblemKind kNotesLowered{"midi-notes-lowered", Severity::Warning, "",
                                    sayN("Midi", "%n note(s) above the range of MIDI went down an octave")};

constexpr int kTuneChannel = 0;
constexpr int kVibratorChannel = 1;

class TuneToMidiConverter {
public:
    explicit TuneToMidiConverter(int beat) : m_beat(beat) {
        m_song.ticksPerBeat = melody::kTicksPerBeat;
        m_song.events.push_back({0, Tempo{(60'000'000 + beat / 2) / beat}});
        add({}, {ChannelMessage::Kind::Program, kTuneChannel, kMelodyProgram});
    }

    void addTone(MidiTime start, const melody::Tone& tone) {
        if (tone.volume == 0)
            return;
        const int key = tone.key < kKeyCount ? tone.key : tone.key - 12;
        m_lowered += key != tone.key ? 1 : 0;
        add(start, {ChannelMessage::Kind::NoteOn, kTuneChannel, key, velocityOf(tone.volume)});
        add(start + tone.length, {ChannelMessage::Kind::NoteOff, kTuneChannel, key});
    }

    void addSwitch(MidiTime time, melody::DeviceSwitch change) {
        using enum ChannelMessage::Kind;
        // As Nokia advises.
        constexpr int kVibratorKey = 50;
        constexpr int kVibratorVelocity = 100;
        if (change.device != melody::SwitchedDevice::Vibrator) {
            m_hasLights = true;
            return;
        }
        if (std::exchange(m_vibrating, change.on) == change.on)
            return;
        if (!std::exchange(m_hasVibrator, true)) {
            add(time, {Control, kVibratorChannel, control::kBankSelectMsb, kMelodyBank});
            add(time, {Control, kVibratorChannel, control::kBankSelectLsb, kVibratorBankLsb});
            add(time, {Program, kVibratorChannel, kVibratorProgram});
        }
        add(time, {NoteOn, kVibratorChannel, kVibratorKey, change.on ? kVibratorVelocity : 0});
    }

    Song finish(MidiTime length, Problems& notes) {
        addSwitch(length, {melody::SwitchedDevice::Vibrator, false});
        m_song.end = tickAt(length);
        if (m_hasLights)
            notes.push_back(kLightsLost());
        if (m_lowered > 0)
            notes.push_back(kNotesLowered(m_lowered));
        return std::move(m_song);
    }

private:
    Tick tickAt(MidiTime time) const {
        return (time * m_beat * melody::kTicksPerBeat + std::chrono::seconds(30)) / std::chrono::minutes(1);
    }

    void add(MidiTime time, const ChannelMessage& message) {
        m_song.events.push_back({tickAt(time), message});
    }

    int m_beat;
    Song m_song;
    int m_lowered = 0;
    bool m_hasLights = false;
    bool m_hasVibrator = false;
    bool m_vibrating = false;
};

}  // namespace

Result<Song> tuneToSong(const melody::Tune& tune, int endlessPasses, Problems& notes) {
    const auto performance = melody::perform(tune, endlessPasses);
    if (!performance)
        return fail(performance.error());
    if (performance->length > std::chrono::hours(kMaxHours))
        return fail(problem::kTooLong(kMaxHours));
    if (std::ranges::any_of(tune.blocks, &melody::MelodyBlock::endless))
        notes.push_back(kEndlessRepeatBounded(endlessPasses));
    TuneToMidiConverter converter(tune.beat);
    for (const melody::PerformanceEvent& event : performance->events) {
        if (const auto* tone = std::get_if<melody::Tone>(&event.content))
            converter.addTone(event.start, *tone);
        else
            converter.addSwitch(event.start, std::get<melody::DeviceSwitch>(event.content));
    }
    return converter.finish(performance->length, notes);
}

}  // namespace ems::midi
