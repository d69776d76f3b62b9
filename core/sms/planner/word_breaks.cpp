#include "core/sms/planner/word_breaks.h"

#include <algorithm>

namespace ems {

namespace {

/// The no-break spaces are not among these.
constexpr std::u16string_view kWordSeparators = u" \n\r\t\f\u3000";

/// The size of a word alone in a segment, with its formats. `spans` start at or before it.
std::size_t wordBitsOf(const FlattenedContent& flattened, const EncodedText& text,
                       std::span<const StyledSpan> spans, ContentRange word) {
    std::size_t bits = text.bits(word.begin, word.end);
    for (std::size_t index = 0; index < spans.size() && spans[index].begin < word.end; ++index)
        if (index == 0 || spans[index].style != spans[index - 1].style)
            bits += 8 * flattened.formatOctetsOf(spans[index].style);
    return bits;
}

}  // namespace

std::vector<bool> wordBreaksOf(const FlattenedContent& flattened, const EncodedText& text,
                               std::size_t freeBits) {
    std::vector<bool> breaks(flattened.text.size() + 1);
    breaks.front() = breaks.back() = true;
    for (std::size_t at = 0; at < flattened.text.size(); ++at)
        if (kWordSeparators.contains(flattened.text[at]))
            breaks[at] = breaks[at + 1] = true;
    for (const PlannedObject& each : flattened.objects)
        breaks[each.textPosition] = true;
    for (const PlannedCut& each : flattened.cuts)
        breaks[each.character] = true;

    std::span<const StyledSpan> spans = flattened.spans;
    for (ContentRange word; word.begin < flattened.text.size(); word.begin = word.end) {
        word.end = word.begin + 1;
        while (!breaks[word.end])
            ++word.end;
        while (spans.front().end <= word.begin)
            spans = spans.subspan(1);
        if (wordBitsOf(flattened, text, spans, word) > freeBits)
            std::fill_n(breaks.begin() + static_cast<std::ptrdiff_t>(word.begin), word.end - word.begin,
                        true);
    }
    return breaks;
}

}  // namespace ems
