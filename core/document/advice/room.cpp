#include "core/document/advice/room.h"

#include "core/base/bytes/limits.h"

#include <algorithm>

namespace ems {

namespace {

Content withoutRange(const Content& content, ContentRange range) {
    Content rest;
    std::size_t position = 0;
    for (const ContentItem& item : content) {
        if (const auto* run = std::get_if<TextRun>(&item)) {
            const auto within = [&](std::size_t at) {
                return std::clamp(at, position, position + run->text.size()) - position;
            };
            appendText(rest, run->text.substr(0, within(range.begin)) + run->text.substr(within(range.end)),
                       run->style);
        } else if (!range.contains(position)) {
            rest.push_back(item);
        }
        position += lengthOf(item);
    }
    return rest;
}

}  // namespace

std::optional<MessageRoom> roomBeside(const Message& master, const Message& sent, ContentRange replaced) {
    const int budget = segmentBudgetOf(master);
    const auto used = adaptTargetOf(sent.options, budget).octetsFor(withoutRange(sent.content, replaced));
    if (!used)
        return std::nullopt;
    const bool limited = std::cmp_less(budget, limits::kSegments);
    return MessageRoom{(*used + kOctetsPerSegment - 1) / kOctetsPerSegment,
                       limited ? std::optional(budget) : std::nullopt,
                       std::max(0, budget * kOctetsPerSegment - *used)};
}

Phrase describe(const MessageRoom& room) {
    if (!room.budget)
        return room.usedSegments == 0
                   ? Phrase{}
                   : sayN("Advice", "Other content takes %n segment(s).")(room.usedSegments);
    return sayN("Advice", "Other content leaves %1 of %n segment(s): %2.")(
        *room.budget, room.segmentsLeft(), sayN("Advice", "%n octet(s)")(room.octetsLeft));
}

}  // namespace ems
