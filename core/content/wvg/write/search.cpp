#include "core/content/wvg/write/search.h"

#include "core/content/wvg/round/mend.h"

#include <numeric>

namespace ems::wvg {

namespace {

/// The masks for open paths that are worth trying. Straight ones can go as any kind, which may save a type
/// bit.
std::set<unsigned> lineMasksFor(const Items& items) {
    unsigned needed = 0;
    bool straight = false;
    for (const Item& item : items) {
        const auto* path = item.shape() ? std::get_if<Path>(&item.shape()->geometry) : nullptr;
        if (!path || path->closed)
            continue;
        const unsigned kind = hasArcs(*path)            ? bitOf(Kind::Circular)
                              : hasControlPoints(*path) ? bitOf(Kind::Bezier)
                                                        : 0;
        needed |= kind;
        straight |= kind == 0;
    }
    if (!straight)
        return {needed};
    const unsigned polyline = bitOf(Kind::Polyline);
    const unsigned circular = bitOf(Kind::Circular);
    return {needed == 0 ? polyline : needed, needed | polyline, needed | circular,
            needed | polyline | circular};
}

/// The two widths of flat offsets: the widest that is needed, and that which saves most on the others.
std::array<unsigned, 2> cheapestLevels(std::span<const ShapeCoding> shapes, std::size_t direction) {
    std::array<std::size_t, kMostFlatBits + 1> offsets{};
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

/// Returns whether the header can say widths so large.
bool fitWidths(Coding& coding, const Needs& needs, bool flat) {
    if (!flat) {
        coding.translationBits = std::max(needs.translationBits, 5U);
        return coding.translationBits <= 8;
    }
    coding.translationBits = needs.translationBits;
    coding.countBits = needs.countBits;
    coding.allPositive = needs.lowest[kX] >= 0 && needs.lowest[kY] >= 0;
    for (const std::size_t direction : {kX, kY}) {
        const std::int64_t highest = needs.highest[direction];
        coding.coordinateBits[direction] =
            coding.allPositive ? unsignedBits(static_cast<std::uint64_t>(highest))
                               : std::max(signedBits(needs.lowest[direction]), signedBits(highest));
    }
    return std::max({coding.translationBits, coding.coordinateBits[kX], coding.coordinateBits[kY]}) <=
           kMostFlatBits;
}

std::expected<Written, std::size_t> writeWith(Coding coding, const Drawing& drawing, const Items& items,
                                              const Scope& global) {
    std::vector<ShapeCoding> shapes;
    Output measured(coding);
    for (const Item& item : items) {
        const auto how =
            item.shape() ? chooseShapeCoding(*item.shape(), coding, scopeOf(item, global)) : ShapeCoding{};
        if (how)
            putItem(measured, item, *how, global);
        if (!how || !measured.ok || !fitWidths(coding, measured.needs, global.flat))
            return std::unexpected(shapes.size());
        shapes.push_back(*how);
    }
    fitWidths(coding, measured.needs, global.flat);  // There may be no item.
    if (global.flat)
        coding.offsetBits = {cheapestLevels(shapes, kX), cheapestLevels(shapes, kY)};

    Written written;
    Output out(coding, &written.bits);
    putHeader(out, drawing, items.size());
    for (std::size_t index = 0; index < items.size(); ++index) {
        const std::size_t start = out.size;
        chooseLevels(shapes[index], coding);
        putItem(out, items[index], shapes[index], global);
        written.itemBits.push_back(out.size - start);
    }
    return written;
}

}  // namespace

std::expected<Written, std::size_t> writeOn(const Grid& grid, const Drawing& drawing, const Items& items,
                                            const Coding& parameters) {
    const Scope global = globalScope(grid, drawing.width, drawing.height);
    std::expected<Written, std::size_t> best = std::unexpected(0);
    const auto offer = [&](const Coding& coding) {
        auto written = writeWith(coding, drawing, items, global);
        if (written ? !best || written->bits.size() < best->bits.size()
                    : !best && written.error() > best.error())
            best = std::move(written);
    };
    for (const unsigned lines : lineMasksFor(items)) {
        Coding coding = parameters;
        coding.grid = grid;
        coding.kinds |= lines;
        offer(coding);
        if (global.flat)
            continue;
        // Each of these two hints costs a bit in every shape.
        if (drawing.size == DrawingSize::Character)
            coding.relative = false;
        else
            coding.redefines = true;
        offer(coding);
    }
    return best;
}

}  // namespace ems::wvg
