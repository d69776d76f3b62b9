#include "core/sms/nokia/patterns.h"

#include <algorithm>
#include <map>

namespace ems::nokia {

namespace {

constexpr std::size_t kMaxPasses = kEndlessLoop;
/// Tempo and style.
constexpr std::size_t kMaxInitialInstructions = 2;

/// The scale and volume at the start of a pattern. A value is empty if it differs between plays of the
/// pattern.
struct ScaleAndVolume {
    std::optional<std::uint8_t> scale;
    std::optional<std::uint8_t> volume;
};

ScaleAndVolume commonTo(const ScaleAndVolume& one, const ScaleAndVolume& other) {
    return {one.scale == other.scale ? one.scale : std::nullopt,
            one.volume == other.volume ? one.volume : std::nullopt};
}

void appendNoteInstructions(const RingtoneNote& note, ScaleAndVolume& state, std::vector<Instruction>& out) {
    if (note.note != 0) {
        if (state.scale != note.scale)
            out.push_back({InstructionId::Scale, note.scale, {}});
        if (state.volume != note.volume)
            out.push_back({InstructionId::Volume, note.volume, {}});
        state = {note.scale, note.volume};
    }
    out.push_back({InstructionId::Note, note.note, {note.duration, note.specifier}});
}

/// How many of `notes` are certain to fit in one pattern.
std::size_t notesFittingPattern(std::span<const RingtoneNote> notes) {
    ScaleAndVolume state;
    std::vector<Instruction> instructions;
    for (std::size_t count = 0; count < notes.size(); ++count) {
        appendNoteInstructions(notes[count], state, instructions);
        if (instructions.size() + kMaxInitialInstructions > kMaxInstructions)
            return count;
    }
    return notes.size();
}

class PatternBuilder {
public:
    /// False when the song has grown too long.
    bool add(const RingtoneSection& section) {
        std::vector<std::size_t> pieces;
        for (std::span rest(section.notes); !rest.empty() && pieces.size() <= kMaxPatterns;) {
            const std::size_t count = notesFittingPattern(rest);
            pieces.push_back(numberOf(rest.first(count)));
            rest = rest.subspan(count);
        }
        if (section.passes == RingtoneSection::kEndless)
            m_plays.push_back({pieces.front(), RingtoneSection::kEndless});
        for (std::size_t pass = 0; pass < section.passes && m_plays.size() <= kMaxPatterns; ++pass)
            for (const std::size_t piece : pieces)
                playOnce(piece);
        return m_plays.size() <= kMaxPatterns && pieces.size() <= kMaxPatterns;
    }

    std::vector<Pattern> finish(std::span<const Instruction> initialInstructions) const {
        const std::vector<std::optional<ScaleAndVolume>> entries = entryStates();
        std::vector<std::size_t> pieceById;
        std::vector<Pattern> patterns;
        for (std::size_t index = 0; index < m_plays.size(); ++index) {
            const auto [piece, passes] = m_plays[index];
            const bool known = std::ranges::find(pieceById, piece) != pieceById.end();
            Pattern& pattern = patterns.emplace_back(
                Pattern{idFor(index, pieceById),
                        passes == RingtoneSection::kEndless ? kEndlessLoop : octet(passes - 1),
                        {}});
            if (known)
                continue;
            if (index == 0)
                pattern.instructions.assign(initialInstructions.begin(), initialInstructions.end());
            ScaleAndVolume state = *entries[piece];
            for (const RingtoneNote& note : *m_pieces[piece])
                appendNoteInstructions(note, state, pattern.instructions);
        }
        return patterns;
    }

private:
    struct Play {
        std::size_t piece = 0;
        std::size_t passes = 1;
    };

    std::size_t numberOf(std::span<const RingtoneNote> notes) {
        const auto [entry, isNew] = m_numbers.try_emplace({notes.begin(), notes.end()}, m_pieces.size());
        if (isNew)
            m_pieces.push_back(&entry->first);
        return entry->second;
    }

    void playOnce(std::size_t piece) {
        if (!m_plays.empty() && m_plays.back().piece == piece && m_plays.back().passes < kMaxPasses)
            ++m_plays.back().passes;
        else
            m_plays.push_back({piece, 1});
    }

    /// For each piece, the scale and volume that apply every time it starts.
    std::vector<std::optional<ScaleAndVolume>> entryStates() const {
        std::vector<std::optional<ScaleAndVolume>> entries(m_pieces.size());
        ScaleAndVolume now{kDefaultScale, melody::kDefaultVolume};
        for (const auto [piece, passes] : m_plays) {
            entries[piece] = commonTo(entries[piece].value_or(now), now);
            for (const RingtoneNote& note : *m_pieces[piece])
                if (note.note != 0)
                    now = {note.scale, note.volume};
            if (passes != 1)
                entries[piece] = commonTo(*entries[piece], now);
        }
        return entries;
    }

    /// Once all four pattern ids are in use, a new piece takes the id of the piece whose next use is furthest
    /// away.
    std::uint8_t idFor(std::size_t index, std::vector<std::size_t>& pieceById) const {
        const std::size_t piece = m_plays[index].piece;
        auto slot = std::ranges::find(pieceById, piece);
        if (slot == pieceById.end() && pieceById.size() < kPatternIds)
            slot = pieceById.insert(pieceById.end(), piece);
        if (slot == pieceById.end()) {
            const auto later = std::span(m_plays).subspan(index);
            slot = std::ranges::max_element(pieceById, {}, [later](std::size_t each) {
                return std::ranges::find(later, each, &Play::piece) - later.begin();
            });
            *slot = piece;
        }
        return octet(slot - pieceById.begin());
    }

    std::map<std::vector<RingtoneNote>, std::size_t> m_numbers;
    std::vector<const std::vector<RingtoneNote>*> m_pieces;
    std::vector<Play> m_plays;
};

}  // namespace

bool fitsOnePattern(std::span<const RingtoneNote> notes) {
    return notesFittingPattern(notes) == notes.size();
}

std::optional<std::vector<Pattern>> patternsOf(std::span<const RingtoneSection> sections,
                                               std::span<const Instruction> initialInstructions) {
    PatternBuilder builder;
    for (const RingtoneSection& section : sections)
        if (!builder.add(section))
            return std::nullopt;
    return builder.finish(initialInstructions);
}

std::size_t bitsOf(std::span<const Pattern> patterns) {
    std::size_t bits = kPatternHeaderBits * patterns.size();
    for (const Pattern& pattern : patterns)
        for (const Instruction& instruction : pattern.instructions)
            bits += instruction.id == InstructionId::Note ? kNoteBits : 3 + valueWidth(instruction.id);
    return bits;
}

}  // namespace ems::nokia
