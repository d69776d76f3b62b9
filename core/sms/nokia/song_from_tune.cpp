#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/octaves.h"
#include "core/content/melody/scanner.h"
#include "core/sms/nokia/patterns.h"
#include "core/sms/nokia/ringtone.h"

#include <algorithm>
#include <cmath>

namespace ems::nokia {

namespace {

constexpr ProblemKind kEmptyTune{"ringtone-no-notes", Severity::Error, kSongClause,
                                 say("Smart", "The melody has no notes.")};
constexpr ProblemKind kSongTooLong{
    "ringtone-too-long", Severity::Error, kSongClause,
    say("Smart", "The melody needs more than the %1 patterns that a ringing tone can have.")};
constexpr ProblemKind kTempoMoved{
    "ringtone-tempo-moved", Severity::Warning, kSongClause,
    say("Smart", "A ringing tone cannot have %1 beats a minute; the nearest tempo, %2, is taken.")};
constexpr ProblemKind kSongRaised{
    "ringtone-transposed", Severity::Warning, kSongClause,
    sayN("Smart", "The melody goes up %n octave(s) to fit the four scales of a ringing tone.")};
constexpr ProblemKind kSongLowered{
    "ringtone-transposed", Severity::Warning, kSongClause,
    sayN("Smart", "The melody goes down %n octave(s) to fit the four scales of a ringing tone.")};
constexpr ProblemKind kNotesMoved{
    "ringtone-notes-moved", Severity::Warning, kSongClause,
    sayN("Smart", "%n note(s) outside the four scales of a ringing tone moved to the nearest of them.")};
constexpr ProblemKind kTitleCut{"ringtone-title-cut", Severity::Warning, kSongClause,
                                say("Smart", "The title becomes “%1”: it may have 15 characters.")};
constexpr ProblemKind kNotInSong{"ringtone-left-out", Severity::Warning, kSongClause,
                                 say("Smart", "A ringing tone has no place for %1.")};

/// The user data of one segment with a 16-bit port element.
constexpr std::size_t kOneSegmentOctets = 133;
/// A tune with more notes than this is compressed without first expanding its own repeats.
constexpr std::size_t kMaxExpandedNotes = 4096;

melody::OctaveFit transpositionOf(std::span<const melody::MelodyBlock> blocks, Problems& problems) {
    std::vector<int> keys;
    for (const melody::MelodyBlock& block : blocks)
        for (const melody::MelodyItem& item : block.items)
            if (const auto* note = std::get_if<melody::Note>(&item.command))
                keys.push_back(note->key);
    const melody::OctaveFit fit = melody::fitFourOctaves(keys);
    if (fit.shift != 0)
        problems.push_back((fit.shift > 0 ? kSongRaised : kSongLowered)(std::abs(fit.shift)));
    if (fit.outOfRangeCount > 0)
        problems.push_back(kNotesMoved(fit.outOfRangeCount));
    return fit;
}

class RingtoneSectionBuilder {
public:
    RingtoneSectionBuilder(int volume, melody::OctaveFit fit) : m_volume(volume), m_fit(fit) {}

    /// While the volume is still changing, each pass becomes a separate section.
    void add(const melody::MelodyBlock& block) {
        for (int left = block.passes(); left > 0; left -= block.endless() ? 0 : 1) {
            const int before = m_volume;
            std::vector<RingtoneNote> notes = onePass(block);
            const bool volumeStable = m_volume == before;
            push({std::move(notes), !volumeStable     ? 1
                                    : block.endless() ? RingtoneSection::kEndless
                                                      : static_cast<std::size_t>(left)});
            if (volumeStable)
                return;
        }
    }

    std::vector<RingtoneSection> finish() && { return std::move(m_sections); }

private:
    std::vector<RingtoneNote> onePass(const melody::MelodyBlock& block) {
        std::vector<RingtoneNote> notes;
        for (const melody::MelodyItem& item : block.items) {
            m_volume = melody::volumeAfter(item.command, m_volume);
            if (const auto* note = std::get_if<melody::Note>(&item.command))
                notes.push_back({octet(note->key % 12 + 1),
                                 octet((m_fit.keyFor(note->key) - kKeyOfLowestC) / 12), octet(m_volume),
                                 octet(note->length.duration), note->length.specifier});
            else if (const auto* rest = std::get_if<melody::Rest>(&item.command))
                notes.push_back({0, 0, 0, octet(rest->length.duration), rest->length.specifier});
        }
        if (block.repeat && block.repeat->step)
            m_volume = melody::steppedVolume(m_volume, *block.repeat->step);
        return notes;
    }

    void push(RingtoneSection section) {
        if (section.notes.empty())
            return;
        RingtoneSection* last = m_sections.empty() ? nullptr : &m_sections.back();
        if (last && last->notes == section.notes)
            last->passes =
                section.passes == RingtoneSection::kEndless ? section.passes : last->passes + section.passes;
        else
            m_sections.push_back(std::move(section));
    }

    int m_volume;
    melody::OctaveFit m_fit;
    std::vector<RingtoneSection> m_sections;
};

std::vector<RingtoneSection> sectionsOf(const melody::Tune& tune, Problems& problems) {
    const auto endless = std::ranges::find_if(tune.blocks, &melody::MelodyBlock::endless);
    const std::span reachable(tune.blocks.begin(), endless == tune.blocks.end() ? endless : endless + 1);
    if (reachable.size() < tune.blocks.size())
        problems.push_back(kNotInSong(say("Smart", "what follows the endless repeat, which is never heard")));
    RingtoneSectionBuilder builder(tune.volume, transpositionOf(reachable, problems));
    for (const melody::MelodyBlock& block : reachable)
        builder.add(block);
    std::vector<RingtoneSection> sections = std::move(builder).finish();
    if (!sections.empty() && sections.back().passes == RingtoneSection::kEndless &&
        !fitsOnePattern(sections.back().notes)) {
        sections.back().passes = 1;
        problems.push_back(
            kNotInSong(say("Smart", "an endless repeat longer than a pattern, which plays once")));
    }
    return sections;
}

/// Expands every finite repeat. Returns nothing if the result would exceed kMaxExpandedNotes.
std::optional<std::vector<RingtoneSection>> withoutRepeats(std::span<const RingtoneSection> sections) {
    std::vector<RingtoneSection> plain(1);
    std::vector<RingtoneNote>& notes = plain.front().notes;
    for (const RingtoneSection& section : sections) {
        if (notes.size() + section.passes * section.notes.size() > kMaxExpandedNotes)
            return std::nullopt;
        for (std::size_t pass = 0; pass < section.passes; ++pass)
            notes.insert(notes.end(), section.notes.begin(), section.notes.end());
    }
    if (notes.empty())
        return std::nullopt;
    if (sections.back().passes == RingtoneSection::kEndless)
        plain.push_back(sections.back());
    return plain;
}

std::vector<Instruction> initialInstructionsOf(const melody::Tune& tune, Problems& problems) {
    const auto nearest = std::ranges::min_element(kTempos, {}, [&tune](int tempo) {
        return std::abs(std::log(static_cast<double>(tempo) / tune.beat));
    });
    if (*nearest != tune.beat)
        problems.push_back(kTempoMoved(tune.beat, *nearest));
    std::vector<Instruction> initialInstructions;
    if (tune.style != melody::MelodyStyle::Natural)
        initialInstructions.push_back({InstructionId::Style, octet(tune.style), {}});
    if (const std::uint8_t tempo = octet(nearest - kTempos.begin()); tempo != kDefaultTempo)
        initialInstructions.push_back({InstructionId::Tempo, tempo, {}});
    return initialInstructions;
}

std::optional<std::u16string> titleOf(const melody::Tune& tune, bool temporary, Problems& problems) {
    if (temporary) {
        if (!tune.name.empty())
            problems.push_back(kNotInSong(say("Smart", "a title when it is temporary")));
        return std::nullopt;
    }
    std::u16string title = fromUtf8(tune.name);
    if (title.size() > kTitleLength) {
        title.resize(kTitleLength - (isHighSurrogate(title[kTitleLength - 1]) ? 1 : 0));
        problems.push_back(kTitleCut(toUtf8(title)));
    }
    return title;
}

void noteOmissions(const melody::Tune& tune, Problems& problems) {
    const auto switches = [](const melody::MelodyBlock& block) {
        return std::ranges::any_of(block.items, [](const melody::MelodyItem& item) {
            return std::holds_alternative<melody::DeviceSwitch>(item.command);
        });
    };
    if (std::ranges::any_of(tune.blocks, switches))
        problems.push_back(kNotInSong(say("Smart", "the LED, vibration or backlight")));
    if (!tune.composer.empty())
        problems.push_back(kNotInSong(say("Smart", "the composer")));
    for (const melody::MelodyProperty& property : tune.properties)
        problems.push_back(kNotInSong(property.name));
}

}  // namespace

Result<RingtoneSong> tuneToSong(const melody::Tune& tune, const ToneOptions& options, Problems& problems) {
    if (melody::expandedSize(tune) > limits::kExpandedElements)
        return fail(melody::tooManyNotes());
    if (options.original)
        return RingtoneSong{titleOf(tune, options.temporary, problems), options.original->patterns};
    const std::vector<RingtoneSection> sections = sectionsOf(tune, problems);
    if (sections.empty())
        return fail(kEmptyTune());
    const std::vector<Instruction> initialInstructions = initialInstructionsOf(tune, problems);
    RingtoneSong song{titleOf(tune, options.temporary, problems), {}};
    noteOmissions(tune, problems);

    const auto plain = withoutRepeats(sections);
    if (auto patterns =
            plain && !options.alwaysShortest ? patternsOf(*plain, initialInstructions) : std::nullopt) {
        song.patterns = std::move(*patterns);
        if (song.patterns.size() == 1 && writeSong(song).size() <= kOneSegmentOctets)
            return song;
    }
    // The tune's own repeats may not give the shortest result, so also try with them expanded.
    auto best = compressedPatternsOf(sections, initialInstructions);
    const bool hasRepeats = sections.size() > 1 || sections.front().passes > 1;
    if (auto other = plain && hasRepeats ? compressedPatternsOf(*plain, initialInstructions) : std::nullopt;
        other && (!best || bitsOf(*other) < bitsOf(*best)))
        best = std::move(other);
    if (!best)
        return fail(kSongTooLong(kMaxPatterns));
    song.patterns = std::move(*best);
    return song;
}

Result<Bytes> writeRingtone(const melody::Tune& tune, const ToneOptions& options, Problems& problems) {
    const auto song = tuneToSong(tune, options, problems);
    return song ? Result<Bytes>(writeSong(*song)) : fail(song.error());
}

}  // namespace ems::nokia
