#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/octaves.h"
#include "core/content/melody/scanner.h"
#include "core/sms/nokia/patterns.h"
#include "core/sms/nokia/ringtone.h"

#include <algorithm>
#include <cmath>

namespace ems::smart {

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

/// Beside 16-bit ports.
constexpr std::size_t kOneSegmentOctets = 133;
/// A longer tune is shortened only from its own repeats outward.
constexpr std::size_t kMostWrittenOut = 4096;

melody::OctaveFit transpositionOf(std::span<const melody::Block> blocks, Problems& notes) {
    std::vector<int> keys;
    for (const melody::Block& block : blocks)
        for (const melody::Item& item : block.items)
            if (const auto* note = std::get_if<melody::Note>(&item.command))
                keys.push_back(note->key);
    const melody::OctaveFit fit = melody::fitFourOctaves(keys);
    if (fit.shift != 0)
        notes.push_back((fit.shift > 0 ? kSongRaised : kSongLowered)(std::abs(fit.shift)));
    if (fit.strays > 0)
        notes.push_back(kNotesMoved(fit.strays));
    return fit;
}

class PassageMaker {
public:
    PassageMaker(int volume, melody::OctaveFit fit) : m_volume(volume), m_fit(fit) {}

    /// While the volume still moves, each pass is a passage of its own.
    void add(const melody::Block& block) {
        for (int left = block.passes(); left > 0; left -= block.endless() ? 0 : 1) {
            const int before = m_volume;
            std::vector<Stroke> strokes = onePass(block);
            const bool settled = m_volume == before;
            push({std::move(strokes), !settled          ? 1
                                      : block.endless() ? Passage::kEndless
                                                        : static_cast<std::size_t>(left)});
            if (settled)
                return;
        }
    }

    std::vector<Passage> finish() && { return std::move(m_passages); }

private:
    std::vector<Stroke> onePass(const melody::Block& block) {
        std::vector<Stroke> strokes;
        for (const melody::Item& item : block.items) {
            m_volume = melody::volumeAfter(item.command, m_volume);
            if (const auto* note = std::get_if<melody::Note>(&item.command))
                strokes.push_back({octet(note->key % 12 + 1),
                                   octet((m_fit.keyFor(note->key) - kKeyOfLowestC) / 12), octet(m_volume),
                                   octet(note->length.duration), note->length.specifier});
            else if (const auto* rest = std::get_if<melody::Rest>(&item.command))
                strokes.push_back({0, 0, 0, octet(rest->length.duration), rest->length.specifier});
        }
        if (block.repeat && block.repeat->step)
            m_volume = melody::stepped(m_volume, *block.repeat->step);
        return strokes;
    }

    void push(Passage passage) {
        if (passage.strokes.empty())
            return;
        Passage* last = m_passages.empty() ? nullptr : &m_passages.back();
        if (last && last->strokes == passage.strokes)
            last->passes =
                passage.passes == Passage::kEndless ? passage.passes : last->passes + passage.passes;
        else
            m_passages.push_back(std::move(passage));
    }

    int m_volume;
    melody::OctaveFit m_fit;
    std::vector<Passage> m_passages;
};

std::vector<Passage> passagesOf(const melody::Tune& tune, Problems& notes) {
    const auto endless = std::ranges::find_if(tune.blocks, &melody::Block::endless);
    const std::span heard(tune.blocks.begin(), endless == tune.blocks.end() ? endless : endless + 1);
    if (heard.size() < tune.blocks.size())
        notes.push_back(kNotInSong(say("Smart", "what follows the endless repeat, which is never heard")));
    PassageMaker maker(tune.volume, transpositionOf(heard, notes));
    for (const melody::Block& block : heard)
        maker.add(block);
    std::vector<Passage> passages = std::move(maker).finish();
    if (!passages.empty() && passages.back().passes == Passage::kEndless &&
        !fitOnePattern(passages.back().strokes)) {
        passages.back().passes = 1;
        notes.push_back(
            kNotInSong(say("Smart", "an endless repeat longer than a pattern, which plays once")));
    }
    return passages;
}

/// With every repeat that ends written out; nothing if that is long.
std::optional<std::vector<Passage>> withoutRepeats(std::span<const Passage> passages) {
    std::vector<Passage> plain(1);
    std::vector<Stroke>& strokes = plain.front().strokes;
    for (const Passage& passage : passages) {
        if (strokes.size() + passage.passes * passage.strokes.size() > kMostWrittenOut)
            return std::nullopt;
        for (std::size_t pass = 0; pass < passage.passes; ++pass)
            strokes.insert(strokes.end(), passage.strokes.begin(), passage.strokes.end());
    }
    if (strokes.empty())
        return std::nullopt;
    if (passages.back().passes == Passage::kEndless)
        plain.push_back(passages.back());
    return plain;
}

std::vector<Instruction> openingOf(const melody::Tune& tune, Problems& notes) {
    const auto* nearest = std::ranges::min_element(kTempos, {}, [&tune](int tempo) {
        return std::abs(std::log(static_cast<double>(tempo) / tune.beat));
    });
    if (*nearest != tune.beat)
        notes.push_back(kTempoMoved(tune.beat, *nearest));
    std::vector<Instruction> opening;
    if (tune.style != melody::Style::Natural)
        opening.push_back({InstructionId::Style, octet(tune.style), {}});
    if (const std::uint8_t tempo = octet(nearest - kTempos.begin()); tempo != kDefaultTempo)
        opening.push_back({InstructionId::Tempo, tempo, {}});
    return opening;
}

std::optional<std::u16string> titleOf(const melody::Tune& tune, bool temporary, Problems& notes) {
    if (temporary) {
        if (!tune.name.empty())
            notes.push_back(kNotInSong(say("Smart", "a title when it is temporary")));
        return std::nullopt;
    }
    std::u16string title = fromUtf8(tune.name);
    if (title.size() > kTitleLength) {
        title.resize(kTitleLength - (isHighSurrogate(title[kTitleLength - 1]) ? 1 : 0));
        notes.push_back(kTitleCut(toUtf8(title)));
    }
    return title;
}

void noteOmissions(const melody::Tune& tune, Problems& notes) {
    const auto switches = [](const melody::Block& block) {
        return std::ranges::any_of(block.items, [](const melody::Item& item) {
            return std::holds_alternative<melody::Switch>(item.command);
        });
    };
    if (std::ranges::any_of(tune.blocks, switches))
        notes.push_back(kNotInSong(say("Smart", "the LED, vibration or backlight")));
    if (!tune.composer.empty())
        notes.push_back(kNotInSong(say("Smart", "the composer")));
    for (const melody::Property& property : tune.properties)
        notes.push_back(kNotInSong(property.name));
}

}  // namespace

Result<Song> songOf(const melody::Tune& tune, const ToneOptions& options, Problems& notes) {
    if (melody::writtenOutSize(tune) > limits::kExpandedElements)
        return fail(melody::tooManyNotes());
    const std::vector<Passage> passages = passagesOf(tune, notes);
    if (passages.empty())
        return fail(kEmptyTune());
    const std::vector<Instruction> opening = openingOf(tune, notes);
    Song song{titleOf(tune, options.temporary, notes), {}};
    noteOmissions(tune, notes);

    const auto plain = withoutRepeats(passages);
    if (auto patterns = plain && !options.alwaysShortest ? patternsOf(*plain, opening) : std::nullopt) {
        song.patterns = std::move(*patterns);
        if (song.patterns.size() == 1 && writeSong(song).size() <= kOneSegmentOctets)
            return song;
    }
    // The tune's own repeats need not be the best that it has.
    auto best = shortPatternsOf(passages, opening);
    const bool hasRepeats = passages.size() > 1 || passages.front().passes > 1;
    if (auto other = plain && hasRepeats ? shortPatternsOf(*plain, opening) : std::nullopt;
        other && (!best || bitsOf(*other) < bitsOf(*best)))
        best = std::move(other);
    if (!best)
        return fail(kSongTooLong(kMostPatterns));
    song.patterns = std::move(*best);
    return song;
}

Result<Bytes> writeRingtone(const melody::Tune& tune, const ToneOptions& options, Problems& notes) {
    const auto song = songOf(tune, options, notes);
    return song ? Result<Bytes>(writeSong(*song)) : fail(song.error());
}

}  // namespace ems::smart
