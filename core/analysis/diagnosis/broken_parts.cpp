#include "core/analysis/diagnosis/broken_parts.h"

#include <algorithm>
#include <set>

namespace ems {

namespace {

constexpr SourceText kPartBroken =
    say("Problem", "Part %1 of %2 came, but is too faulty for a receiver to join it.");
constexpr SourceText kPartsBroken =
    say("Problem", "Parts %1 to %2 of %3 came, but are too faulty for a receiver to join them.");

}  // namespace

std::optional<std::size_t> likelyPartNumber(const DecodedPdu& broken, const DecodedMessage& message) {
    const Concatenation* own = message.gaps.empty() ? nullptr : message.parts.front().concatenation();
    if (!own || broken.concatenation() || !hasError(broken.problems))
        return std::nullopt;
    Bytes element;
    writeElement(*own, element);
    // The identifier or the length may be the octet at fault, so one of the two is enough.
    const ByteSpan value = ByteSpan(element).subspan(2, element.size() - 3);
    const std::vector<std::size_t> missing = message.missing();
    for (ByteSpan rest = broken.octets; rest.size() >= element.size(); rest = rest.subspan(1)) {
        const std::size_t sequence = rest[element.size() - 1];
        if ((rest[0] == element[0] || rest[1] == element[1]) &&
            std::ranges::equal(rest.subspan(2, value.size()), value) &&
            std::ranges::binary_search(missing, sequence))
            return sequence;
    }
    return std::nullopt;
}

void explainGaps(Problems& problems, const DecodedMessage& message, std::span<const DecodedPdu> others) {
    std::set<std::size_t> broken;
    for (const DecodedPdu& other : others)
        if (const auto number = likelyPartNumber(other, message))
            broken.insert(*number);
    // There is one such warning for each gap, in their order.
    auto gap = message.gaps.begin();
    for (Problem& problem : problems) {
        if (problem.id != "part-missing" || gap == message.gaps.end())
            continue;
        const auto [position, first, last] = *gap++;
        if (std::cmp_equal(std::distance(broken.lower_bound(first), broken.upper_bound(last)),
                           last - first + 1))
            problem.cause = first == last ? kPartBroken(first, message.totalParts)
                                          : kPartsBroken(first, last, message.totalParts);
    }
}

}  // namespace ems
