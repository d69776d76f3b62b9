#pragma once

#include "core/media/vector/svg/region.h"

#include <QImage>

#include <algorithm>
#include <cstdint>

/// Finds areas of one colour among pixels, and their outlines.
namespace ems::svg::tracing {

/// A set of pixels within a rectangle of the reference image.
class Mask {
public:
    explicit Mask(const QRect& area = {}, bool filled = false)
        : m_area(area), m_cells(static_cast<std::size_t>(area.width()) * area.height(), filled ? 1 : 0) {}

    const QRect& area() const { return m_area; }
    bool contains(QPoint at) const { return isInArea(at) && m_cells[indexOf(at)] != 0; }
    void set(QPoint at, bool inside = true) { m_cells[indexOf(at)] = inside ? 1 : 0; }
    int count() const;

    /// With every pixel that is within `steps` of it, as far as the area goes.
    Mask grown(int steps) const;
    /// The number of pixel edges between it and the rest of the area.
    int perimeter() const;

    bool isInArea(QPoint at) const {
        return at.x() >= m_area.left() && at.x() <= m_area.right() && at.y() >= m_area.top() &&
               at.y() <= m_area.bottom();
    }
    std::size_t indexOf(QPoint at) const {
        return static_cast<std::size_t>(at.y() - m_area.top()) * m_area.width() + at.x() - m_area.left();
    }

private:
    QRect m_area;
    std::vector<std::uint8_t> m_cells;
};

template <typename Visit>
void forEachPixel(const QRect& area, const Visit& visit) {
    for (int y = area.top(); y <= area.bottom(); ++y)
        for (int x = area.left(); x <= area.right(); ++x)
            visit(QPoint(x, y));
}

template <typename Test>
Mask maskWhere(const QRect& area, const Test& test) {
    Mask mask(area);
    forEachPixel(area, [&](QPoint at) { mask.set(at, test(at)); });
    return mask;
}

/// `image` has 32 bits a pixel.
inline QRgb colorAt(const QImage& image, QPoint at) {
    return reinterpret_cast<const QRgb*>(image.constScanLine(at.y()))[at.x()];
}

/// The largest difference in any one channel.
inline int contrastOf(QRgb one, QRgb other) {
    return std::max({std::abs(qRed(one) - qRed(other)), std::abs(qGreen(one) - qGreen(other)),
                     std::abs(qBlue(one) - qBlue(other))});
}

/// Whether `color` differs by more than `tolerance` from the pixel of `image` and from all eight around it,
/// so that no slight shift of an edge explains it.
bool isFarFromAllAround(QRgb color, const QImage& image, QPoint at, int tolerance);

/// Smoothed, in the artwork's units, within a picture of `size`. Specks and holes of under `speck` pixels are
/// left out.
std::vector<Region> outlinesOf(const Mask& mask, QSizeF size, int speck);

}  // namespace ems::svg::tracing
