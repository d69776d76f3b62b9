#include "core/content/melody/imelody.h"
#include "core/sms/nokia/ringtone.h"

namespace ems::nokia {

namespace {

class SongPerformer {
public:
    /// Returns false after a pattern that never ends.
    bool play(const Pattern& pattern, std::optional<int> endlessPasses) {
        if (!pattern.instructions.empty())
            m_defined[pattern.id] = pattern.instructions;
        const bool endless = pattern.loop == kEndlessLoop;
        // The first pass may start with other settings than all later ones.
        const int passes = endless ? endlessPasses.value_or(2) : pattern.loop + 1;
        melody::PerformanceLoop last;
        for (int pass = 0; pass < passes; ++pass) {
            last = {m_result.events.size(), m_result.length};
            for (const Instruction& instruction : m_defined[pattern.id])
                play(instruction);
        }
        if (endless && !endlessPasses && m_result.length > last.start)
            m_result.loop = last;
        return !endless;
    }

    melody::Performance finish() && { return std::move(m_result); }

private:
    void play(const Instruction& instruction) {
        switch (instruction.id) {
        case InstructionId::Note: addNote(instruction); break;
        case InstructionId::Volume: m_volume = instruction.value; break;
        case InstructionId::Scale: m_scale = instruction.value; break;
        case InstructionId::Tempo: m_tempo = kTempos[instruction.value]; break;
        case InstructionId::Style:
            if (instruction.value <= octet(melody::MelodyStyle::Staccato))
                m_style = melody::MelodyStyle{instruction.value};
            break;
        case InstructionId::PatternHeader: break;
        }
    }

    void addNote(const Instruction& note) {
        const auto length = melody::PerformanceTime(std::chrono::minutes(note.length.ticks())) /
                            (m_tempo * melody::kTicksPerBeat);
        if (note.value != 0)
            m_result.events.push_back({m_result.length,
                                       melody::Tone{kKeyOfLowestC + 12 * m_scale + note.value - 1, m_volume,
                                                    melody::audibleLength(length, m_style)},
                                       {}});
        m_result.length += length;
    }

    melody::Performance m_result;
    std::array<std::span<const Instruction>, kPatternIds> m_defined;
    int m_scale = kDefaultScale;
    int m_tempo = kTempos[kDefaultTempo];
    int m_volume = melody::kDefaultVolume;
    melody::MelodyStyle m_style = melody::MelodyStyle::Natural;
};

}  // namespace

std::optional<RingtoneSong> originalSongOf(const Melody& sound) {
    if (sound.nokiaTone.empty())
        return std::nullopt;
    Problems ignored;
    FieldReader in(sound.nokiaTone, ignored);
    RingtoneSong song = readSong(in);
    const auto tune = songToTune(song, ignored);
    if (!in.ok() || !tune || song.patterns.size() > kMaxPatterns ||
        melody::writeIMelodyLossless(*tune) != sound.imelody)
        return std::nullopt;
    return song;
}

melody::Performance performSong(const RingtoneSong& song, std::optional<int> endlessPasses) {
    SongPerformer performer;
    for (const Pattern& pattern : song.patterns)
        if (!performer.play(pattern, endlessPasses))
            break;
    return std::move(performer).finish();
}

}  // namespace ems::nokia
