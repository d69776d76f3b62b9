#include "core/document/snapshot/selection.h"

#include <algorithm>

namespace ems::ui {

namespace {

/// Appends a range, merging it with the last one if they are adjacent, so that a long text is one range per
/// part.
void addHighlight(std::vector<PartBits>& highlighted, const PartBits& more) {
    PartBits* last = highlighted.empty() ? nullptr : &highlighted.back();
    if (last && last->part == more.part && last->bits.order == more.bits.order &&
        last->bits.end() == more.bits.bit)
        last->bits.bits += more.bits.bits;
    else
        highlighted.push_back(more);
}

std::size_t pixelCountAt(const Content& content, std::size_t position) {
    const auto item = itemAt(content, position);
    const Object* object = item ? std::get_if<Object>(&content[*item]) : nullptr;
    const auto frames = object ? framesOf(object->media) : std::span<const Bitmap>{};
    return frames.empty() ? 0 : frames.size() * frames.front().pixels().size();
}

}  // namespace

MessageSelection selectContent(const DecodedMessage& decoded, ContentRange range) {
    MessageSelection selection{.content = range};
    if (decoded.parts.empty())
        return selection;
    // A caret at a segment boundary belongs to the character before it, which was just typed.
    const auto next = std::ranges::upper_bound(decoded.partStarts,
                                               range.begin - (range.empty() && range.begin > 0 ? 1 : 0));
    selection.part = std::max<std::size_t>(next - decoded.partStarts.begin(), 1) - 1;
    if (range.empty())
        return selection;
    std::vector<PartBits> formats;
    std::optional<std::size_t> first;
    for (const ContentOrigin& origin : decoded.origins) {
        if (!origin.content.overlaps(range))
            continue;
        addHighlight(origin.kind == ContentOrigin::Kind::Format ? formats : selection.bits, origin.place);
        if (origin.content.begin == range.begin && origin.kind != ContentOrigin::Kind::Format && !first)
            first = selection.bits.size() - 1;
    }
    if (!selection.bits.empty()) {
        selection.focus = selection.bits[first.value_or(0)];
        selection.part = selection.focus->part;
    }
    selection.bits.insert(selection.bits.end(), formats.begin(), formats.end());
    return selection;
}

MessageSelection selectBits(const DecodedMessage& decoded, const PartBits& place) {
    MessageSelection selection{.bits = {place}, .focus = place, .part = place.part};
    ContentRange& content = selection.content;
    for (const ContentOrigin& origin : decoded.origins) {
        if (origin.place.part != place.part || !origin.place.bits.overlaps(place.bits))
            continue;
        content = content.empty() ? origin.content
                                  : ContentRange{std::min(content.begin, origin.content.begin),
                                                 std::max(content.end, origin.content.end)};
        const std::vector<PixelPosition> pixels = pixelsOf(origin, place.bits);
        selection.pixels.insert(selection.pixels.end(), pixels.begin(), pixels.end());
    }
    // Marks on all of its pixels would only hide a picture.
    if (content.end - content.begin != 1 ||
        selection.pixels.size() == pixelCountAt(decoded.message.content, content.begin))
        selection.pixels.clear();
    return selection;
}

std::uint8_t highlightMask(const MessageSelection& selection, std::size_t part, std::size_t octetIndex) {
    std::uint8_t mask = 0;
    for (const PartBits& highlighted : selection.bits)
        if (highlighted.part == part)
            mask |= highlighted.bits.maskIn(octetIndex);
    return mask;
}

}  // namespace ems::ui
