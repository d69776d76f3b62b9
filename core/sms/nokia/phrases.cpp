// Finds the phrases that a tone repeats: the one that saves most, then the best of what is left, and so on.
#include "core/sms/nokia/patterns.h"

#include <algorithm>
#include <numeric>

namespace ems::nokia {

namespace {

// These keep the search quick enough to follow typing. A longer tone takes a hundred segments anyway.
constexpr std::size_t kMaxSearched = 8192;
constexpr int kMaxPhrases = 32;

bool isSplittable(const RingtoneSection& section) {
    return section.passes == 1 && !section.isPhrase;
}

/// The notes of the splittable sections in order, with an empty entry after each section.
using RingtoneNoteSequence = std::vector<std::optional<RingtoneNote>>;
/// The positions in the sequence at which equal phrases start, in order.
using RepetitionStarts = std::vector<std::size_t>;

RingtoneNoteSequence noteSequenceOf(std::span<const RingtoneSection> sections) {
    RingtoneNoteSequence sequence;
    for (const RingtoneSection& section : sections) {
        if (!isSplittable(section))
            continue;
        sequence.insert(sequence.end(), section.notes.begin(), section.notes.end());
        sequence.emplace_back();
    }
    return sequence;
}

/// Splits each group by the note at `offset`, and keeps the subgroups that have at least two members.
std::vector<RepetitionStarts> refined(std::vector<RepetitionStarts> groups,
                                      const RingtoneNoteSequence& sequence, std::size_t offset) {
    const auto next = [&sequence, offset](std::size_t start) -> const auto& {
        return sequence[start + offset];
    };
    std::vector<RepetitionStarts> parts;
    for (RepetitionStarts& group : groups) {
        if (!std::ranges::is_sorted(group, {}, next))
            std::ranges::stable_sort(group, {}, next);
        for (auto first = group.begin(); first != group.end();) {
            const auto last = std::ranges::upper_bound(first, group.end(), next(*first), {}, next);
            if (last - first > 1 && next(*first))
                parts.emplace_back(first, last);
            first = last;
        }
    }
    return parts;
}

struct Repetition {
    std::size_t length = 0;
    RepetitionStarts starts;  ///< Without overlap.
    std::ptrdiff_t saving = 0;
};

Repetition repetitionAt(const RepetitionStarts& group, std::size_t length,
                        const RingtoneNoteSequence& sequence) {
    Repetition found{.length = length};
    for (const std::size_t start : group)
        if (found.starts.empty() || start >= found.starts.back() + length)
            found.starts.push_back(start);
    // Each cut through a section costs a pattern header, except for cuts within a loop.
    std::size_t cuts = found.starts.size() / kEndlessLoop;
    for (std::size_t index = 0; index < found.starts.size(); ++index) {
        const std::size_t start = found.starts[index];
        const bool follows = index > 0 && found.starts[index - 1] + length == start;
        const bool leads = index + 1 < found.starts.size() && found.starts[index + 1] == start + length;
        cuts += (!follows && start > 0 && sequence[start - 1] ? 1 : 0) +
                (!leads && sequence[start + length] ? 1 : 0);
    }
    found.saving = static_cast<std::ptrdiff_t>((found.starts.size() - 1) * length * kNoteBits) -
                   static_cast<std::ptrdiff_t>(cuts * kPatternHeaderBits);
    return found;
}

Repetition bestRepetition(const RingtoneNoteSequence& sequence) {
    std::vector<RepetitionStarts> groups{RepetitionStarts(sequence.size())};
    std::iota(groups.front().begin(), groups.front().end(), 0);
    Repetition best;
    for (std::size_t length = 1; length <= kMaxInstructions && !groups.empty(); ++length) {
        groups = refined(std::move(groups), sequence, length - 1);
        for (const RepetitionStarts& group : groups)
            if (Repetition each = repetitionAt(group, length, sequence); each.saving > best.saving)
                best = std::move(each);
    }
    return best;
}

std::vector<RingtoneSection> cutAt(std::span<const RingtoneSection> sections, const Repetition& repetition) {
    std::vector<RingtoneSection> cut;
    auto start = repetition.starts.begin();
    std::size_t base = 0;
    for (const RingtoneSection& section : sections) {
        if (!isSplittable(section)) {
            cut.push_back(section);
            continue;
        }
        std::size_t done = 0;
        const auto takeUpTo = [&](std::size_t end, bool isPhrase) {
            const auto notes = std::span(section.notes).first(end).subspan(done);
            if (!notes.empty())
                cut.push_back({{notes.begin(), notes.end()}, 1, isPhrase});
            done = end;
        };
        for (; start != repetition.starts.end() && *start < base + section.notes.size(); ++start) {
            takeUpTo(*start - base, false);
            takeUpTo(done + repetition.length, true);
        }
        takeUpTo(section.notes.size(), false);
        base += section.notes.size() + 1;
    }
    return cut;
}

}  // namespace

std::optional<std::vector<Pattern>> compressedPatternsOf(std::vector<RingtoneSection> sections,
                                                         std::span<const Instruction> initialInstructions) {
    auto best = patternsOf(sections, initialInstructions);
    for (int round = 0; round < kMaxPhrases; ++round) {
        const RingtoneNoteSequence sequence = noteSequenceOf(sections);
        const Repetition repetition =
            sequence.size() <= kMaxSearched ? bestRepetition(sequence) : Repetition{};
        if (repetition.starts.empty())
            break;
        sections = cutAt(sections, repetition);
        auto patterns = patternsOf(sections, initialInstructions);
        if (patterns && (!best || bitsOf(*patterns) < bitsOf(*best)))
            best = std::move(patterns);
    }
    return best;
}

}  // namespace ems::nokia
