#include "core/sms/nokia/patterns.h"

#include <algorithm>
#include <map>

namespace ems::smart {

namespace {

constexpr std::size_t kMostPasses = kEndlessLoop;
/// Tempo and style.
constexpr std::size_t kMostOpening = 2;

/// What is in force where a pattern starts; nothing where that differs from one time to another.
struct Setting {
    std::optional<std::uint8_t> scale;
    std::optional<std::uint8_t> volume;
};

Setting commonTo(const Setting& one, const Setting& other) {
    return {one.scale == other.scale ? one.scale : std::nullopt,
            one.volume == other.volume ? one.volume : std::nullopt};
}

void spellStroke(const Stroke& stroke, Setting& setting, std::vector<Instruction>& out) {
    if (stroke.note != 0) {
        if (setting.scale != stroke.scale)
            out.push_back({InstructionId::Scale, stroke.scale, {}});
        if (setting.volume != stroke.volume)
            out.push_back({InstructionId::Volume, stroke.volume, {}});
        setting = {stroke.scale, stroke.volume};
    }
    out.push_back({InstructionId::Note, stroke.note, {stroke.duration, stroke.specifier}});
}

/// How many of `strokes` one pattern is sure to hold.
std::size_t strokesInPattern(std::span<const Stroke> strokes) {
    Setting setting;
    std::vector<Instruction> instructions;
    for (std::size_t count = 0; count < strokes.size(); ++count) {
        spellStroke(strokes[count], setting, instructions);
        if (instructions.size() + kMostOpening > kMostInstructions)
            return count;
    }
    return strokes.size();
}

class Arranger {
public:
    /// False when the song has grown too long.
    bool add(const Passage& passage) {
        std::vector<std::size_t> pieces;
        for (std::span rest(passage.strokes); !rest.empty() && pieces.size() <= kMostPatterns;) {
            const std::size_t count = strokesInPattern(rest);
            pieces.push_back(numberOf(rest.first(count)));
            rest = rest.subspan(count);
        }
        if (passage.passes == Passage::kEndless)
            m_plays.push_back({pieces.front(), Passage::kEndless});
        for (std::size_t pass = 0; pass < passage.passes && m_plays.size() <= kMostPatterns; ++pass)
            for (const std::size_t piece : pieces)
                playOnce(piece);
        return m_plays.size() <= kMostPatterns && pieces.size() <= kMostPatterns;
    }

    std::vector<Pattern> finish(std::span<const Instruction> opening) const {
        const std::vector<std::optional<Setting>> entries = entrySettings();
        std::vector<std::size_t> held;
        std::vector<Pattern> patterns;
        for (std::size_t index = 0; index < m_plays.size(); ++index) {
            const auto [piece, passes] = m_plays[index];
            const bool known = std::ranges::find(held, piece) != held.end();
            Pattern& pattern = patterns.emplace_back(Pattern{
                idFor(index, held), passes == Passage::kEndless ? kEndlessLoop : octet(passes - 1), {}});
            if (known)
                continue;
            if (index == 0)
                pattern.instructions.assign(opening.begin(), opening.end());
            Setting setting = *entries[piece];
            for (const Stroke& stroke : *m_pieces[piece])
                spellStroke(stroke, setting, pattern.instructions);
        }
        return patterns;
    }

private:
    struct Play {
        std::size_t piece = 0;
        std::size_t passes = 1;
    };

    std::size_t numberOf(std::span<const Stroke> strokes) {
        const auto [entry, isNew] = m_numbers.try_emplace({strokes.begin(), strokes.end()}, m_pieces.size());
        if (isNew)
            m_pieces.push_back(&entry->first);
        return entry->second;
    }

    void playOnce(std::size_t piece) {
        if (!m_plays.empty() && m_plays.back().piece == piece && m_plays.back().passes < kMostPasses)
            ++m_plays.back().passes;
        else
            m_plays.push_back({piece, 1});
    }

    /// For each piece, what is in force every time that it starts.
    std::vector<std::optional<Setting>> entrySettings() const {
        std::vector<std::optional<Setting>> entries(m_pieces.size());
        Setting now{kDefaultScale, melody::kDefaultVolume};
        for (const auto [piece, passes] : m_plays) {
            entries[piece] = commonTo(entries[piece].value_or(now), now);
            for (const Stroke& stroke : *m_pieces[piece])
                if (stroke.note != 0)
                    now = {stroke.scale, stroke.volume};
            if (passes != 1)
                entries[piece] = commonTo(*entries[piece], now);
        }
        return entries;
    }

    /// Once all four names are given, a new piece takes that of the one which is not needed for longest.
    std::uint8_t idFor(std::size_t index, std::vector<std::size_t>& held) const {
        const std::size_t piece = m_plays[index].piece;
        auto slot = std::ranges::find(held, piece);
        if (slot == held.end() && held.size() < kPatternIds)
            slot = held.insert(held.end(), piece);
        if (slot == held.end()) {
            const auto later = std::span(m_plays).subspan(index);
            slot = std::ranges::max_element(held, {}, [later](std::size_t each) {
                return std::ranges::find(later, each, &Play::piece) - later.begin();
            });
            *slot = piece;
        }
        return octet(slot - held.begin());
    }

    std::map<std::vector<Stroke>, std::size_t> m_numbers;
    std::vector<const std::vector<Stroke>*> m_pieces;
    std::vector<Play> m_plays;
};

}  // namespace

bool fitOnePattern(std::span<const Stroke> strokes) {
    return strokesInPattern(strokes) == strokes.size();
}

std::optional<std::vector<Pattern>> patternsOf(std::span<const Passage> passages,
                                               std::span<const Instruction> opening) {
    Arranger arranger;
    for (const Passage& passage : passages)
        if (!arranger.add(passage))
            return std::nullopt;
    return arranger.finish(opening);
}

std::size_t bitsOf(std::span<const Pattern> patterns) {
    std::size_t bits = kPatternHeaderBits * patterns.size();
    for (const Pattern& pattern : patterns)
        for (const Instruction& instruction : pattern.instructions)
            bits += instruction.id == InstructionId::Note ? kNoteBits : 3 + valueWidth(instruction.id);
    return bits;
}

}  // namespace ems::smart
