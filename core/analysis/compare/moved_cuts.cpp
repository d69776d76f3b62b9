#include "core/analysis/compare/moved_cuts.h"

#include "core/base/text/unicode.h"

#include <algorithm>
#include <map>

namespace ems {

namespace {

constexpr std::size_t kCutContext = 16;

/// Where a segment ends.
struct CutPlace {
    std::size_t position =
        0;  ///< Behind the last text or object that has begun, in the order of the content.
    std::size_t openOctets = 0;    ///< What has been sent of an object that goes on.
    const Object* last = nullptr;  ///< The object that goes on, or else that stands before the cut.
    bool endsMessage = false;
};

class SplitSide {
public:
    explicit SplitSide(const MessageSplit& split) : text(textByPosition(split.decoded.message.content)) {
        std::map<std::size_t, std::size_t> sentBits;
        for (std::size_t part = 0; part < split.overview.size(); ++part) {
            const bool isLast = part + 1 == split.overview.size();
            CutPlace place{isLast ? text.size() : split.decoded.partStarts[part + 1], 0, nullptr, isLast};
            for (const SegmentBlock& block : split.overview[part].blocks) {
                if (block.object)
                    sentBits[block.objectNumber] += block.bits;
                if (block.goesOn())
                    place.openOctets = sentBits[block.objectNumber] / 8;
                if (block.goesOn() || (!place.last && block.content.end == place.position))
                    place.last = block.object;
            }
            places.push_back(place);
        }
    }

    /// The characters before a position, back to the nearest object.
    std::u16string_view wordsBefore(std::size_t position) const {
        std::u16string_view words = contextOf(position);
        words.remove_prefix(words.rfind(u'\uFFFC') + 1);
        words.remove_prefix(!words.empty() && isLowSurrogate(words.front()) ? 1 : 0);
        return words;
    }

    std::u16string_view contextOf(std::size_t position) const {
        const std::u16string_view before = std::u16string_view(text).substr(0, position);
        return before.substr(before.size() - std::min(before.size(), kCutContext));
    }

    Phrase describeCut(std::size_t part) const {
        const CutPlace& place = places[part];
        if (place.endsMessage)
            return say("Compare", "at the end of the message")();
        if (place.last && place.openOctets > 0)
            return sayN("Compare", "%n octet(s) into the %1")(place.openOctets, kindOf(place.last->media));
        return place.last ? say("Compare", "after the %1")(kindOf(place.last->media))
                          : say("Compare", "after “…%1”")(toUtf8(wordsBefore(place.position)));
    }

    std::u16string text;
    std::vector<CutPlace> places;
};

/// The position in `to` that has the same characters before it. Of several, the nearest to where it would be
/// if all that differs came before it, or else behind it.
std::optional<std::size_t> samePlaceIn(const SplitSide& to, const SplitSide& from, std::size_t position) {
    const std::size_t common = std::ranges::mismatch(from.text, to.text).in1 - from.text.begin();
    if (position <= common)
        return position;
    const std::ptrdiff_t expected =
        static_cast<std::ptrdiff_t>(position) + std::ssize(to.text) - std::ssize(from.text);
    const auto distance = [expected](std::size_t at) {
        return std::abs(static_cast<std::ptrdiff_t>(at) - expected);
    };
    const std::u16string_view context = from.contextOf(position);
    std::optional<std::size_t> best;
    for (auto at = to.text.find(context); at != std::u16string::npos; at = to.text.find(context, at + 1))
        if (!best || distance(at + context.size()) < distance(*best))
            best = at + context.size();
    return best;
}

void compareCut(const SplitSide& first, const SplitSide& second, std::size_t partOfFirst,
                std::size_t partOfSecond, ComparedCut& cut) {
    const CutPlace& one = first.places[partOfFirst];
    const CutPlace& other = second.places[partOfSecond];
    if (one.endsMessage && other.endsMessage) {
        cut.shift = 0;
        cut.description = say("Compare", "Both end here.")();
        return;
    }
    if (const auto same = samePlaceIn(second, first, one.position))
        cut.shift = static_cast<std::ptrdiff_t>(other.position) - static_cast<std::ptrdiff_t>(*same);
    cut.moved = cut.shift != 0 || one.openOctets != other.openOctets || one.endsMessage != other.endsMessage;
    const Phrase places = say("Compare", "A cuts %1, and B %2.")(first.describeCut(partOfFirst),
                                                                 second.describeCut(partOfSecond));
    if (!cut.moved)
        cut.description = say("Compare", "Both cut %1.")(first.describeCut(partOfFirst));
    else if (cut.shift.value_or(0) == 0 || one.last || other.last)
        cut.description = places;
    else
        cut.description =
            (*cut.shift < 0 ? sayN("Compare", "%n character(s) earlier: %1")
                            : sayN("Compare", "%n character(s) later: %1"))(std::abs(*cut.shift), places);
}

}  // namespace

std::vector<ComparedCut> compareCuts(const MessageSplit& first, const MessageSplit& second) {
    std::map<std::size_t, ComparedCut> byNumber;
    for (std::size_t side = 0; const MessageSplit* split : {&first, &second}) {
        for (std::size_t part = 0; part < split->overview.size(); ++part)
            byNumber[split->decoded.parts[part].sequence()].parts[side] = part;
        ++side;
    }
    const SplitSide one(first);
    const SplitSide other(second);
    std::vector<ComparedCut> cuts;
    for (auto& [number, cut] : byNumber) {
        cut.number = number;
        if (cut.parts[0] && cut.parts[1])
            compareCut(one, other, *cut.parts[0], *cut.parts[1], cut);
        else
            cut.description = (cut.parts[0] ? say("Compare", "Only A has this segment.")
                                            : say("Compare", "Only B has this segment."))();
        cuts.push_back(std::move(cut));
    }
    return cuts;
}

}  // namespace ems
