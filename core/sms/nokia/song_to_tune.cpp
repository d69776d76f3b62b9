#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/scanner.h"
#include "core/sms/nokia/ringtone.h"

namespace ems::nokia {

namespace {

constexpr ProblemKind kEmptySong{"ringtone-no-notes", Severity::Error, kSongClause,
                                 say("Smart", "The ringing tone has no notes.")};
constexpr ProblemKind kTempoChanges{
    "ringtone-tempo-changes", Severity::Warning, kSongClause,
    say("Smart", "The tempo changes within the tone. It plays and is sent to a Nokia as it is; edited or "
                 "converted, it gets one tempo, %1 beats a minute.")};
constexpr ProblemKind kStyleChanges{
    "ringtone-style-changes", Severity::Warning, kSongClause,
    say("Smart", "The style changes within the tone. It plays and is sent to a Nokia as it is; edited or "
                 "converted, it gets the style of its first note.")};

class SongToTuneConverter {
public:
    /// Scale, tempo and the like carry on from one pass to the next, so the first may differ from the others.
    void play(const Pattern& pattern) {
        if (!pattern.instructions.empty())
            m_defined[pattern.id] = pattern.instructions;
        const std::span instructions = m_defined[pattern.id];
        const bool endless = pattern.loop == kEndlessLoop;
        m_played += instructions.size() * (endless ? 2 : pattern.loop + 1);
        std::vector<melody::MelodyItem> first = pass(instructions);
        if (pattern.loop == 0) {
            add(std::move(first), 1);
        } else if (std::vector<melody::MelodyItem> later = pass(instructions); later == first) {
            add(std::move(first), endless ? melody::Repeat::kForever : pattern.loop + 1);
        } else {
            add(std::move(first), 1);
            add(std::move(later), endless ? melody::Repeat::kForever : pattern.loop);
        }
    }

    bool withinLimit() const { return m_played <= limits::kExpandedElements; }

    Result<melody::Tune> finish(Problems& problems) && {
        if (!m_beat)
            return fail(kEmptySong());
        m_tune.beat = *m_beat;
        m_tune.style = m_firstStyle.value_or(m_style);
        if (m_tempoChanges)
            problems.push_back(kTempoChanges(*m_beat));
        if (m_styleChanges)
            problems.push_back(kStyleChanges());
        return std::move(m_tune);
    }

private:
    void add(std::vector<melody::MelodyItem> items, int passes) {
        if (passes != 1 && !items.empty())
            m_tune.blocks.push_back({std::move(items), melody::Repeat{.count = passes}});
        else
            for (const melody::MelodyItem& item : items)
                m_tune.add(item);
    }

    std::vector<melody::MelodyItem> pass(std::span<const Instruction> instructions) {
        std::vector<melody::MelodyItem> items;
        for (const Instruction& each : instructions) {
            switch (each.id) {
            case InstructionId::Note: items.push_back({sound(each)}); break;
            case InstructionId::Volume: items.push_back({melody::Volume{each.value}}); break;
            case InstructionId::Scale: m_scale = each.value; break;
            case InstructionId::Tempo: m_tempo = kTempos[each.value]; break;
            case InstructionId::Style:
                m_style = each.value <= octet(melody::MelodyStyle::Staccato) ? melody::MelodyStyle{each.value}
                                                                             : m_style;
                break;
            case InstructionId::PatternHeader: break;
            }
        }
        return items;
    }

    melody::MelodyCommand sound(const Instruction& note) {
        m_beat = m_beat.value_or(m_tempo);
        melody::NoteLength length = note.length;
        if (m_tempo != *m_beat) {
            length = melody::nearestLength(static_cast<double>(length.ticks()) * *m_beat / m_tempo);
            m_tempoChanges = m_tempoChanges || length.ticks() * m_tempo != note.length.ticks() * *m_beat;
        }
        if (note.value == 0)
            return melody::Rest{length};
        m_firstStyle = m_firstStyle.value_or(m_style);
        m_styleChanges = m_styleChanges || m_style != *m_firstStyle;
        return melody::Note{kKeyOfLowestC + 12 * m_scale + note.value - 1, length};
    }

    melody::Tune m_tune;
    std::array<std::span<const Instruction>, kPatternIds> m_defined;
    std::size_t m_played = 0;
    int m_scale = kDefaultScale;
    int m_tempo = kTempos[kDefaultTempo];
    melody::MelodyStyle m_style = melody::MelodyStyle::Natural;
    std::optional<int> m_beat;
    std::optional<melody::MelodyStyle> m_firstStyle;
    bool m_tempoChanges = false;
    bool m_styleChanges = false;
};

}  // namespace

Result<melody::Tune> songToTune(const RingtoneSong& song, Problems& problems) {
    SongToTuneConverter converter;
    for (const Pattern& pattern : song.patterns) {
        converter.play(pattern);
        if (!converter.withinLimit())
            return fail(melody::tooManyNotes());
    }
    auto tune = std::move(converter).finish(problems);
    if (tune && song.title)
        tune->name = toUtf8(*song.title);
    return tune;
}

}  // namespace ems::nokia
