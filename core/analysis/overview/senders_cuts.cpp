#include "core/analysis/overview/senders_cuts.h"

#include "core/analysis/overview/overview.h"
#include "core/base/text/unicode.h"

#include <algorithm>

namespace ems {

namespace {

/// The position before which all is in the first `parts` segments, and behind which nothing is.
std::optional<std::size_t> cleanCutAfter(std::span<const SegmentOverview> overview, std::size_t parts) {
    std::size_t sent = 0;
    for (const SegmentOverview& segment : overview.first(parts))
        for (const SegmentBlock& block : segment.blocks)
            sent = std::max(sent, block.content.end);
    for (const SegmentOverview& segment : overview.subspan(parts))
        for (const SegmentBlock& block : segment.blocks)
            if (!block.content.empty() && block.content.begin < sent)
                return std::nullopt;
    return sent;
}

Content withCutsAt(const Content& content, std::span<const std::size_t> cuts) {
    Content result;
    std::size_t position = 0;
    const auto addCuts = [&] {
        for (; !cuts.empty() && cuts.front() <= position; cuts = cuts.subspan(1))
            result.emplace_back(Object{SegmentCut{}});
    };
    for (const ContentItem& item : content) {
        const auto* run = std::get_if<TextRun>(&item);
        if (!run) {
            addCuts();
            result.push_back(item);
            ++position;
            continue;
        }
        for (std::u16string_view rest = run->text; !rest.empty();) {
            addCuts();
            std::size_t length = std::min(rest.size(), cuts.empty() ? rest.size() : cuts.front() - position);
            length += length < rest.size() && isLowSurrogate(rest[length]) ? 1 : 0;
            appendText(result, rest.substr(0, length), run->style);
            position += length;
            rest.remove_prefix(length);
        }
    }
    return result;
}

}  // namespace

Message withSendersCuts(const DecodedMessage& decoded) {
    const std::vector<SegmentOverview> overview = overviewOf(decoded, nullptr);
    Message message = decoded.message;
    const bool takesCuts = !message.envelope.nokia && !message.envelope.emailChain;
    std::vector<std::size_t> cuts;
    for (std::size_t parts = 1; parts < overview.size(); ++parts) {
        const auto cut = takesCuts ? cleanCutAfter(overview, parts) : std::nullopt;
        if (cut && *cut > (cuts.empty() ? 0 : cuts.back()))
            cuts.push_back(*cut);
        else if (!cut && decoded.gaps.empty() && overview.front().roomOctets == kUserDataOctets)
            message.options.segmentOctets =
                std::clamp(std::ranges::max_element(overview, {}, &SegmentOverview::usedOctets)->usedOctets,
                           1UZ, kUserDataOctets);
    }
    message.content = withCutsAt(message.content, cuts);
    return message;
}

}  // namespace ems
