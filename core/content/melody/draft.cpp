#include "core/content/melody/draft.h"

#include "core/base/bytes/bytes.h"
#include "core/base/bytes/limits.h"
#include "core/base/text/unicode.h"
#include "core/content/melody/imelody_formatter.h"
#include "core/content/melody/lines.h"

#include <algorithm>

namespace ems::melody {
namespace {

/// Reads the header of a text whose MELODY line is empty, by inserting a temporary rest.
Result<Tune> readWithoutNotes(std::string_view text, Problems& notes) {
    auto tune = readIMelody(std::string(text).insert(startOfNotes(text), "r0"), notes);
    if (tune)
        tune->blocks.clear();
    return tune;
}

/// Folds a MELODY line. The opening bracket of a repeat stays on the same line as its first item.
std::string foldAtBars(const std::string& line, Ticks ticksPerBar) {
    constexpr std::size_t kWidth = 30;
    const auto tune = readIMelody(line);
    if (!tune)
        return line;
    const Timeline items(*tune);
    std::string text;
    std::size_t taken = 0;
    Ticks bar = 0;
    for (std::size_t i = 1; i < items.size(); ++i) {
        const SourceRange source = items[i].source;
        if (items.startOf(i) / ticksPerBar == bar && source.end - taken <= kWidth)
            continue;
        const std::size_t fold = source.begin - (line[source.begin - 1] == '(' ? 1 : 0);
        text.append(line, taken, fold - taken).append("\n ");
        taken = fold;
        bar = items.startOf(i) / ticksPerBar;
    }
    return text.append(line, taken);
}

}  // namespace

std::string draftTextOf(std::string_view imelody) {
    std::string text;
    for (std::string_view rest = imelody.substr(skipByteOrderMark(imelody)); !rest.empty();) {
        const std::string_view line = rest.substr(0, rest.find_first_of("\r\n"));
        const ByteSpan latin1 = asBytes(line);
        text += isUtf8(line) ? std::string(line) : toUtf8(std::u16string(latin1.begin(), latin1.end()));
        rest.remove_prefix(line.size());
        if (!rest.empty()) {
            text += '\n';
            rest.remove_prefix(rest.starts_with("\r\n") ? 2 : 1);
        }
    }
    return text;
}

MelodyDraft readDraft(std::string_view text, std::optional<OctavePrefixScope> prefixScope) {
    MelodyDraft draft;
    const OctavePrefixScope taken = prefixScope.value_or(guessOctavePrefixScope(text));
    auto tune = readIMelody(text, draft.problems, taken);
    if (!tune && tune.error().id == "imelody-empty")
        tune = readWithoutNotes(text, draft.problems);
    if (tune && expandedSize(*tune) > limits::kExpandedElements)
        tune = fail(tooManyNotes().at(lineAndColumnAt(text, startOfNotes(text))));

    if (tune) {
        Problems ignored;
        const auto other =
            readIMelody(text, ignored,
                        taken == OctavePrefixScope::UntilNextPrefix ? OctavePrefixScope::OneNote
                                                                    : OctavePrefixScope::UntilNextPrefix);
        draft.ambiguous = other && *other != *tune;
        draft.tune = std::move(*tune);
    } else {
        draft.problems.push_back(tune.error());
    }
    std::ranges::stable_sort(draft.problems, std::greater(), &Problem::severity);
    return draft;
}

std::string writeDraft(const Tune& tune, int beatsPerBar) {
    const std::string notes = foldAtBars(formatMelodyLine(tune), Ticks{beatsPerBar} * kTicksPerBeat);
    return draftTextOf(formatHeader(tune).append(notes).append(kFooter));
}

std::size_t startOfNotes(std::string_view text) {
    const std::vector<MelodyHeaderLine> lines = splitHeaderLines(text);
    const auto notes = std::ranges::find(lines, "MELODY", &MelodyHeaderLine::name);
    return notes == lines.end() ? text.size() : notes->value.begin;
}

}  // namespace ems::melody
