#include "core/content/melody/performance.h"
#include "core/content/midi/instrument.h"
#include "core/content/midi/smf.h"
#include "core/content/midi/tunes.h"

#include <algorithm>
#include <utility>

namespace ems::midi {
namespace {

constexpr ProblemKind kEndlessWrittenOut{"endless-repeat-bounded", Severity::Note, "",
                                         sayN("Midi", "An endless repeat is played %n time(s)")};
constexpr ProblemKind kLightsLost{
    "midi-no-lights", Severity::Warning, "",
    say("Midi", "MIDI cannot switch the LED or the backlight, so that is left out")};
constexpr ProblemKind kNotesLowered{"midi-notes-lowered", Severity::Warning, "",
                                    sayN("Midi", "%n note(s) above the range of MIDI went down an octave")};

constexpr int kTuneChannel = 0;
constexpr int kVibratorChannel = 1;

class Transcriber {
public:
    explicit Transcriber(int beat) : m_beat(beat) {
        m_song.ticksPerBeat = melody::kTicksPerBeat;
        m_song.events.push_back({0, Tempo{(60'000'000 + beat / 2) / beat}});
        add({}, {Message::Kind::Program, kTuneChannel, kMelodyProgram});
    }

    void addTone(Time start, const melody::Tone& tone) {
        if (tone.volume == 0)
            return;
        const int key = tone.key < kKeys ? tone.key : tone.key - 12;
        m_lowered += key != tone.key ? 1 : 0;
        add(start, {Message::Kind::NoteOn, kTuneChannel, key, velocityOf(tone.volume)});
        add(start + tone.length, {Message::Kind::NoteOff, kTuneChannel, key});
    }

    void addSwitch(Time time, melody::Switch change) {
        using enum Message::Kind;
        // As Nokia advises.
        constexpr int kVibratorKey = 50;
        constexpr int kVibratorVelocity = 100;
        if (change.device != melody::Device::Vibrator) {
            m_hasLights = true;
            return;
        }
        if (std::exchange(m_vibrating, change.on) == change.on)
            return;
        if (!std::exchange(m_hasVibrator, true)) {
            add(time, {Control, kVibratorChannel, control::kBankHigh, kMelodyBank});
            add(time, {Control, kVibratorChannel, control::kBankLow, kVibratorBankLow});
            add(time, {Program, kVibratorChannel, kVibratorProgram});
        }
        add(time, {NoteOn, kVibratorChannel, kVibratorKey, change.on ? kVibratorVelocity : 0});
    }

    Song finish(Time length, Problems& notes) {
        addSwitch(length, {melody::Device::Vibrator, false});
        m_song.end = tickAt(length);
        if (m_hasLights)
            notes.push_back(kLightsLost());
        if (m_lowered > 0)
            notes.push_back(kNotesLowered(m_lowered));
        return std::move(m_song);
    }

private:
    Tick tickAt(Time time) const {
        return (time * m_beat * melody::kTicksPerBeat + std::chrono::seconds(30)) / std::chrono::minutes(1);
    }

    void add(Time time, const Message& message) { m_song.events.push_back({tickAt(time), message}); }

    int m_beat;
    Song m_song;
    int m_lowered = 0;
    bool m_hasLights = false;
    bool m_hasVibrator = false;
    bool m_vibrating = false;
};

}  // namespace

Result<Song> songOf(const melody::Tune& tune, int endlessPasses, Problems& notes) {
    const auto performance = melody::perform(tune, endlessPasses);
    if (!performance)
        return fail(performance.error());
    if (performance->length > std::chrono::hours(kLongestHours))
        return fail(problem::kTooLong(kLongestHours));
    if (std::ranges::any_of(tune.blocks, &melody::Block::endless))
        notes.push_back(kEndlessWrittenOut(endlessPasses));
    Transcriber transcriber(tune.beat);
    for (const melody::Event& event : performance->events) {
        if (const auto* tone = std::get_if<melody::Tone>(&event.what))
            transcriber.addTone(event.start, *tone);
        else
            transcriber.addSwitch(event.start, std::get<melody::Switch>(event.what));
    }
    return transcriber.finish(performance->length, notes);
}

}  // namespace ems::midi
