#include "core/content/bitmap/shapes.h"

#include <algorithm>
#include <cstdlib>
#include <tuple>

namespace ems::raster {

namespace {

Box boxBetween(Point a, Point b) {
    return {std::min(a.x, b.x), std::min(a.y, b.y), std::max(a.x, b.x), std::max(a.y, b.y)};
}

/// For each row, how many pixels at either end have their centres outside the ellipse.
std::vector<int> ellipseInsets(int width, int height) {
    const auto square = [](std::int64_t value) { return value * value; };
    const std::int64_t limit = square(std::int64_t{width} * height);
    std::vector<int> insets(height);
    int inset = (width - 1) / 2;
    for (int y = 0; y <= (height - 1) / 2; ++y) {
        const std::int64_t down = square(2 * y + 1 - height) * square(width);
        while (inset > 0 && square(2 * inset - 1 - width) * square(height) + down <= limit)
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

Shape line(Point from, Point to) {
    if (std::tie(to.x, to.y) < std::tie(from.x, from.y))
        std::swap(from, to);
    const int steps = std::max({to.x - from.x, std::abs(to.y - from.y), 1});
    const auto along = [steps](int start, int end, int step) {
        const int distance = (2 * std::abs(end - start) * step + steps) / (2 * steps);
        return end < start ? start - distance : start + distance;
    };
    Shape shape;
    for (int step = 0; step <= steps; ++step) {
        const Point point{along(from.x, to.x, step), along(from.y, to.y, step)};
        shape.push_back(boxBetween(point, point));
    }
    return shape;
}

Shape rectangle(Point corner, Point opposite, Style style) {
    const auto [left, top, right, bottom] = boxBetween(corner, opposite);
    if (style == Style::Filled)
        return {{left, top, right, bottom}};
    return {{left, top, right, top},
            {left, bottom, right, bottom},
            {left, top, left, bottom},
            {right, top, right, bottom}};
}

Shape ellipse(Point corner, Point opposite, Style style) {
    const auto [left, top, right, bottom] = boxBetween(corner, opposite);
    const std::vector<int> insets = ellipseInsets(right - left + 1, bottom - top + 1);
    Shape shape;
    for (int y = top; y <= bottom; ++y) {
        const int inset = insets[y - top];
        if (style == Style::Filled || y == top || y == bottom) {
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

Shape region(const Bitmap& bitmap, Point seed) {
    if (!bitmap.contains(seed.x, seed.y))
        return {};
    const Pixel colour = bitmap.at(seed.x, seed.y);
    Bitmap unvisited = bitmap;
    const auto belongs = [&](int x, int y) { return bitmap.contains(x, y) && unvisited.at(x, y) == colour; };

    Shape shape;
    for (std::vector seeds{seed}; !seeds.empty();) {
        const Point next = seeds.back();
        seeds.pop_back();
        if (!belongs(next.x, next.y))
            continue;
        Box run = boxBetween(next, next);
        while (belongs(run.left - 1, next.y))
            --run.left;
        while (belongs(run.right + 1, next.y))
            ++run.right;
        for (int x = run.left; x <= run.right; ++x) {
            unvisited.set(x, next.y, octet(colour ^ 1));
            seeds.push_back({x, next.y - 1});
            seeds.push_back({x, next.y + 1});
        }
        shape.push_back(run);
    }
    return shape;
}

Shape thickened(Shape shape, int brushSize) {
    const int before = (brushSize - 1) / 2;
    const int after = brushSize / 2;
    for (Box& box : shape)
        box = {box.left - before, box.top - before, box.right + after, box.bottom + after};
    return shape;
}

Shape mirrored(Shape shape, const Bitmap& bitmap, Symmetry symmetry) {
    const int lastX = bitmap.width() - 1;
    const int lastY = bitmap.height() - 1;
    if (symmetry.leftRight)
        for (const Box& box : Shape(shape))
            shape.push_back({lastX - box.right, box.top, lastX - box.left, box.bottom});
    if (symmetry.topBottom)
        for (const Box& box : Shape(shape))
            shape.push_back({box.left, lastY - box.bottom, box.right, lastY - box.top});
    return shape;
}

void paint(Bitmap& bitmap, const Shape& shape, Pixel pixel) {
    for (const Box& box : shape) {
        const int right = std::min(box.right, bitmap.width() - 1);
        const int bottom = std::min(box.bottom, bitmap.height() - 1);
        for (int y = std::max(box.top, 0); y <= bottom; ++y)
            for (int x = std::max(box.left, 0); x <= right; ++x)
                bitmap.set(x, y, pixel);
    }
}

Point squared(Point from, Point to) {
    const int side = std::max(std::abs(to.x - from.x), std::abs(to.y - from.y));
    return {from.x + (to.x < from.x ? -side : side), from.y + (to.y < from.y ? -side : side)};
}

Point straightened(Point from, Point to) {
    const int across = std::abs(to.x - from.x);
    const int down = std::abs(to.y - from.y);
    if (across > 2 * down)
        return {to.x, from.y};
    return down > 2 * across ? Point{from.x, to.y} : squared(from, to);
}

}  // namespace ems::raster
