#include "core/document/snapshot/selection.h"

#include <algorithm>

namespace ems::ui {

namespace {

/// Adds bits, joined to the last where they follow on, so that a long text is one range in each part.
void light(std::vector<PartBits>& lit, const PartBits& more) {
    PartBits* last = lit.empty() ? nullptr : &lit.back();
    if (last && last->part == more.part && last->bits.order == more.bits.order &&
        last->bits.end() == more.bits.bit)
        last->bits.bits += more.bits.bits;
    else
        lit.push_back(more);
}

std::size_t pixelCountAt(const Content& content, std::size_t position) {
    const auto item = itemAt(content, position);
    const Object* object = item ? std::get_if<Object>(&content[*item]) : nullptr;
    const auto frames = object ? framesOf(object->media) : std::span<const Bitmap>{};
    return frames.empty() ? 0 : frames.size() * frames.front().pixels().size();
}

}  // namespace

Selection selectContent(const Received& received, ContentRange range) {
    Selection selection{.content = range};
    if (received.parts.empty())
        return selection;
    // A caret at a cut belongs to the character before it, which was just typed.
    const auto next =
        std::ranges::upper_bound(received.starts, range.begin - (range.empty() && range.begin > 0 ? 1 : 0));
    selection.part = std::max<std::size_t>(next - received.starts.begin(), 1) - 1;
    if (range.empty())
        return selection;
    std::vector<PartBits> formats;
    std::optional<std::size_t> first;
    for (const Origin& origin : received.origins) {
        if (!origin.content.overlaps(range))
            continue;
        light(origin.kind == Origin::Kind::Format ? formats : selection.bits, origin.place);
        if (origin.content.begin == range.begin && origin.kind != Origin::Kind::Format && !first)
            first = selection.bits.size() - 1;
    }
    if (!selection.bits.empty()) {
        selection.focus = selection.bits[first.value_or(0)];
        selection.part = selection.focus->part;
    }
    selection.bits.insert(selection.bits.end(), formats.begin(), formats.end());
    return selection;
}

Selection selectBits(const Received& received, const PartBits& place) {
    Selection selection{.bits = {place}, .focus = place, .part = place.part};
    ContentRange& content = selection.content;
    for (const Origin& origin : received.origins) {
        if (origin.place.part != place.part || !origin.place.bits.overlaps(place.bits))
            continue;
        content = content.empty() ? origin.content
                                  : ContentRange{std::min(content.begin, origin.content.begin),
                                                 std::max(content.end, origin.content.end)};
        const std::vector<PixelPlace> pixels = pixelsOf(origin, place.bits);
        selection.pixels.insert(selection.pixels.end(), pixels.begin(), pixels.end());
    }
    // Marks on all of its pixels would only hide a picture.
    if (content.end - content.begin != 1 ||
        selection.pixels.size() == pixelCountAt(received.message.content, content.begin))
        selection.pixels.clear();
    return selection;
}

std::uint8_t litMask(const Selection& selection, std::size_t part, std::size_t octetIndex) {
    std::uint8_t mask = 0;
    for (const PartBits& lit : selection.bits)
        if (lit.part == part)
            mask |= lit.bits.maskIn(octetIndex);
    return mask;
}

}  // namespace ems::ui
