#include "core/content/bitmap/shapes.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

namespace ems::raster {

namespace {

PixelRect rectBetween(PixelPoint a, PixelPoint b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

/// For each row, how many pixels at either end have their centres outside the ellipse.
std::vector<int> ellipseInsets(int width, int height) {
    const auto square = [](std::int64_t value) { return value * value; };
    const std::int64_t limit = square(std::int64_t{width} * height);
    std::vector<int> insets(height);
    int inset = (width - 1) / 2;
    for (int y = 0; y <= (height - 1) / 2; ++y) {
        const std::int64_t dy = square(2 * y + 1 - height) * square(width);
        while (inset > 0 && square(2 * inset - 1 - width) * square(height) + dy <= limit)
            --inset;
        insets[y] = insets[height - 1 - y] = inset;
    }
    // A flat ellipse would stop short of its sides, and one of 3×3 would be a square.
    insets[(height - 1) / 2] = insets[height / 2] = 0;
    if (width > 2 && height > 2)
        insets.front() = insets.back() = std::max(insets.front(), 1);
    return insets;
}

}  // namespace

PixelShape line(PixelPoint from, PixelPoint to) {
    if (std::tie(to.x, to.y) < std::tie(from.x, from.y))
        std::swap(from, to);
    const int steps = std::max({to.x - from.x, std::abs(to.y - from.y), 1});
    const auto along = [steps](int start, int end, int step) {
        const int distance = (2 * std::abs(end - start) * step + steps) / (2 * steps);
        return end < start ? start - distance : start + distance;
    };
    PixelShape shape;
    for (int step = 0; step <= steps; ++step) {
        const PixelPoint point{along(from.x, to.x, step), along(from.y, to.y, step)};
        shape.push_back(rectBetween(point, point));
    }
    return shape;
}

PixelShape rectangle(PixelPoint corner, PixelPoint opposite, FillMode style) {
    const auto [left, top, right, bottom] = rectBetween(corner, opposite);
    if (style == FillMode::Filled)
        return {{left, top, right, bottom}};
    return {{left, top, right, top},
            {left, bottom, right, bottom},
            {left, top, left, bottom},
            {right, top, right, bottom}};
}

PixelShape ellipse(PixelPoint corner, PixelPoint opposite, FillMode style) {
    const auto [left, top, right, bottom] = rectBetween(corner, opposite);
    const std::vector<int> insets = ellipseInsets(right - left + 1, bottom - top + 1);
    PixelShape shape;
    for (int y = top; y <= bottom; ++y) {
        const int inset = insets[y - top];
        if (style == FillMode::Filled || y == top || y == bottom) {
            shape.push_back({left + inset, y, right - inset, y});
            continue;
        }
        // Far enough inwards to touch the rows above and below at a corner.
        const int reach = std::max({inset, insets[y - top - 1] - 1, insets[y - top + 1] - 1});
        shape.push_back({left + inset, y, left + reach, y});
        shape.push_back({right - reach, y, right - inset, y});
    }
    return shape;
}

PixelShape floodFillRegion(const Bitmap& bitmap, PixelPoint seed) {
    if (!bitmap.contains(seed.x, seed.y))
        return {};
    const Pixel color = bitmap.at(seed.x, seed.y);
    Bitmap unvisited = bitmap;
    const auto belongs = [&](int x, int y) { return bitmap.contains(x, y) && unvisited.at(x, y) == color; };

    PixelShape shape;
    for (std::vector seeds{seed}; !seeds.empty();) {
        const PixelPoint next = seeds.back();
        seeds.pop_back();
        if (!belongs(next.x, next.y))
            continue;
        PixelRect run = rectBetween(next, next);
        while (belongs(run.left - 1, next.y))
            --run.left;
        while (belongs(run.right + 1, next.y))
            ++run.right;
        for (int x = run.left; x <= run.right; ++x) {
            unvisited.set(x, next.y, octet(color ^ 1));
            seeds.push_back({x, next.y - 1});
            seeds.push_back({x, next.y + 1});
        }
        shape.push_back(run);
    }
    return shape;
}

PixelShape thickened(PixelShape shape, int brushSize) {
    const int before = (brushSize - 1) / 2;
    const int after = brushSize / 2;
    for (PixelRect& rect : shape)
        rect = {rect.left - before, rect.top - before, rect.right + after, rect.bottom + after};
    return shape;
}

PixelShape mirrored(PixelShape shape, const Bitmap& bitmap, Symmetry symmetry) {
    const int lastX = bitmap.width() - 1;
    const int lastY = bitmap.height() - 1;
    if (symmetry.leftRight)
        for (const PixelRect& rect : PixelShape(shape))
            shape.push_back({lastX - rect.right, rect.top, lastX - rect.left, rect.bottom});
    if (symmetry.topBottom)
        for (const PixelRect& rect : PixelShape(shape))
            shape.push_back({rect.left, lastY - rect.bottom, rect.right, lastY - rect.top});
    return shape;
}

void paint(Bitmap& bitmap, const PixelShape& shape, Pixel pixel) {
    for (const PixelRect& rect : shape) {
        const int right = std::min(rect.right, bitmap.width() - 1);
        const int bottom = std::min(rect.bottom, bitmap.height() - 1);
        for (int y = std::max(rect.top, 0); y <= bottom; ++y)
            for (int x = std::max(rect.left, 0); x <= right; ++x)
                bitmap.set(x, y, pixel);
    }
}

PixelPoint snappedToSquare(PixelPoint from, PixelPoint to) {
    const int side = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
    return {from.x + (to.x < from.x ? -side : side), from.y + (to.y < from.y ? -side : side)};
}

PixelPoint snappedTo45Degrees(PixelPoint from, PixelPoint to) {
    const int dx = std::abs(to.x - from.x);
    const int dy = std::abs(to.y - from.y);
    if (dx > 2 * dy)
        return {to.x, from.y};
    return dy > 2 * dx ? PixelPoint{from.x, to.y} : snappedToSquare(from, to);
}

}  // namespace ems::raster
