#include "core/media/audio/synthesis/scoring.h"
#include "core/platform/files/files.h"
#include "core/sms/tpdu/predefined.h"

#include <algorithm>
#include <array>
#include <sstream>

namespace ems::audio {
namespace {

constexpr ProblemKind kReservedSound{"sound-reserved", Severity::Error, "9.2.3.24.10.3.1",
                                     say("Audio", "Predefined sound %1 is reserved and has no tune")};
constexpr ProblemKind kBadSoundLine{"sound-data", Severity::Error, "",
                                    say("Audio", "This line of a predefined sound cannot be read")};

constexpr std::array<const char*, kPredefinedSounds> kSoundFiles{
    "chimes-high", "chimes-low", "ding",    "tada",       "notify",
    "drum",        "claps",      "fanfare", "chord-high", "chord-low"};

/// Reads the lines of a sound, in the form that docs/algorithms.md gives.
class SoundFileParser {
public:
    bool read(const std::string& line) {
        std::istringstream words(line.substr(0, line.find('#')));
        std::string keyword;
        if (!(words >> keyword))
            return true;
        if (keyword == "instrument")
            return readInstrument(words);
        if (keyword == "drums") {
            m_channel = midi::kDrumChannel;
            return readVolume(words);
        }
        return keyword == "play" && readNotes(words);
    }

    Score finish() {
        std::ranges::stable_sort(m_score.scoreEvents, {}, &ScoreEvent::time);
        return std::move(m_score);
    }

private:
    bool readInstrument(std::istream& words) {
        int program = 0;
        if (!(words >> program))
            return false;
        m_channel = m_instruments++;
        add(0, MidiMessage::Kind::Program, program - 1, 0);
        return readVolume(words);
    }

    bool readVolume(std::istream& words) {
        std::string keyword;
        int volume = 0;
        if (!(words >> keyword >> volume) || keyword != "volume")
            return false;
        add(0, MidiMessage::Kind::Control, midi::control::kVolume, volume);
        return true;
    }

    bool readNotes(std::istream& words) {
        int start = 0;
        int length = 0;
        int velocity = 0;
        if (!(words >> start >> length >> velocity))
            return false;
        for (int key = 0; words >> key;) {
            add(start, MidiMessage::Kind::NoteOn, key, velocity);
            add(start + length, MidiMessage::Kind::NoteOff, key, 0);
        }
        return words.eof();
    }

    void add(int ms, MidiMessage::Kind kind, int first, int second) {
        const AudioTime time = std::chrono::milliseconds(ms);
        m_score.scoreEvents.push_back({time, MidiMessage{kind, m_channel, first, second}});
        m_score.length = std::max(m_score.length, time);
    }

    Score m_score;
    int m_instruments = 0;
    int m_channel = 0;
};

}  // namespace

Result<Score> predefinedScore(unsigned number) {
    if (number >= kSoundFiles.size())
        return fail(kReservedSound(number));
    const QString path = QStringLiteral(":/sounds/%1.txt").arg(QLatin1String(kSoundFiles[number]));
    const auto contents = readFile(path);
    if (!contents)
        return fail(contents.error());

    SoundFileParser reader;
    std::istringstream lines(contents->toStdString());
    std::string line;
    for (std::size_t count = 1; std::getline(lines, line); ++count)
        if (!reader.read(line))
            return fail(kBadSoundLine().at({.file = path.toStdString(), .line = count}));
    return reader.finish();
}

}  // namespace ems::audio
