#include "core/content/wvg/write/search.h"

#include "core/content/wvg/round/steps.h"

#include <numeric>

namespace ems::wvg {

namespace {

/// The masks for open paths that are worth trying. Straight ones can go as any kind, which may save a type
/// bit.
std::set<unsigned> lineMasksFor(const StreamElements& items) {
    unsigned needed = 0;
    bool straight = false;
    for (const StreamElement& item : items) {
        const auto* path = item.shape() ? std::get_if<Path>(&item.shape()->geometry) : nullptr;
        if (!path || path->closed)
            continue;
        const unsigned kind = hasArcs(*path)            ? bitOf(WvgElementKind::Circular)
                              : hasControlPoints(*path) ? bitOf(WvgElementKind::Bezier)
                                                        : 0;
        needed |= kind;
        straight |= kind == 0;
    }
    if (!straight)
        return {needed};
    const unsigned polyline = bitOf(WvgElementKind::Polyline);
    const unsigned circular = bitOf(WvgElementKind::Circular);
    return {needed == 0 ? polyline : needed, needed | polyline, needed | circular,
            needed | polyline | circular};
}

/// The two widths of flat offsets: the widest that is needed, and that which saves most on the others.
std::array<unsigned, 2> cheapestLevels(std::span<const ShapeCoding> shapes, std::size_t direction) {
    std::array<std::size_t, kMaxFlatBits + 1> offsets{};
    unsigned widest = 0;
    for (const ShapeCoding& shape : shapes) {
        offsets[shape.offsetBits[direction]] += shape.offsets[direction];
        widest = std::max(widest, shape.offsetBits[direction]);
    }
    std::partial_sum(offsets.begin(), offsets.end(), offsets.begin());
    unsigned narrow = widest;
    for (unsigned bits = 0; bits < widest; ++bits)
        if (offsets[bits] * (widest - bits) > offsets[narrow] * (widest - narrow))
            narrow = bits;
    return {narrow, widest};
}

/// Sets the field widths in `coding`, and returns whether the header can encode them.
bool fitWidths(CodingParameters& coding, const RequiredWidths& required, bool flat) {
    if (!flat) {
        coding.translationBits = std::max(required.translationBits, 5U);
        return coding.translationBits <= 8;
    }
    coding.translationBits = required.translationBits;
    coding.countBits = required.countBits;
    coding.allPositive = required.lowest[kX] >= 0 && required.lowest[kY] >= 0;
    for (const std::size_t direction : {kX, kY}) {
        const std::int64_t highest = required.highest[direction];
        coding.coordinateBits[direction] =
            coding.allPositive ? unsignedBits(static_cast<std::uint64_t>(highest))
                               : std::max(signedBits(required.lowest[direction]), signedBits(highest));
    }
    return std::max({coding.translationBits, coding.coordinateBits[kX], coding.coordinateBits[kY]}) <=
           kMaxFlatBits;
}

std::expected<WrittenStream, std::size_t> writeWith(CodingParameters coding, const WvgDrawing& drawing,
                                                    const StreamElements& items, const GridScope& global) {
    std::vector<ShapeCoding> shapes;
    WvgOutput measured(coding);
    for (const StreamElement& item : items) {
        const auto shapeCoding =
            item.shape() ? chooseShapeCoding(*item.shape(), coding, scopeOf(item, global)) : ShapeCoding{};
        if (shapeCoding)
            putStreamElement(measured, item, *shapeCoding, global);
        if (!shapeCoding || !measured.ok || !fitWidths(coding, measured.required, global.flat))
            return std::unexpected(shapes.size());
        shapes.push_back(*shapeCoding);
    }
    fitWidths(coding, measured.required, global.flat);  // There may be no item.
    if (global.flat)
        coding.offsetBits = {cheapestLevels(shapes, kX), cheapestLevels(shapes, kY)};

    WrittenStream written;
    WvgOutput out(coding, &written.bits);
    putHeader(out, drawing, items.size());
    for (std::size_t index = 0; index < items.size(); ++index) {
        const std::size_t start = out.size;
        chooseLevels(shapes[index], coding);
        putStreamElement(out, items[index], shapes[index], global);
        written.itemBits.push_back(out.size - start);
    }
    return written;
}

}  // namespace

std::expected<WrittenStream, std::size_t> writeOn(const Grid& grid, const WvgDrawing& drawing,
                                                  const StreamElements& items,
                                                  const CodingParameters& parameters) {
    const GridScope global = globalScope(grid, drawing.width, drawing.height);
    std::expected<WrittenStream, std::size_t> best = std::unexpected(0);
    const auto tryCandidate = [&](const CodingParameters& coding) {
        auto written = writeWith(coding, drawing, items, global);
        if (written ? !best || written->bits.size() < best->bits.size()
                    : !best && written.error() > best.error())
            best = std::move(written);
    };
    for (const unsigned lines : lineMasksFor(items)) {
        CodingParameters coding = parameters;
        coding.grid = grid;
        coding.kinds |= lines;
        tryCandidate(coding);
        if (global.flat)
            continue;
        // Each of these two hints costs a bit in every shape.
        if (drawing.size == DrawingSize::Character)
            coding.relative = false;
        else
            coding.redefines = true;
        tryCandidate(coding);
    }
    return best;
}

}  // namespace ems::wvg
