// Short ways to write drawings and to look at pictures.
#pragma once

#include "core/content/wvg/reader.h"
#include "core/media/vector/painting/geometry.h"
#include "core/media/vector/painting/paint.h"
#include "tests/support/files.h"

namespace ems::test {

constexpr wvg::Color kRed{255, 0, 0};
constexpr wvg::Color kGreen{0, 255, 0};
constexpr wvg::Color kBlue{0, 0, 255};

inline wvg::WvgElement filled(wvg::Geometry geometry, wvg::Color color = wvg::kBlack, wvg::ElementId id = 0) {
    return {wvg::Shape{std::move(geometry), {.width = wvg::LineWidth::None, .filled = true, .fill = color}},
            id};
}

inline wvg::WvgElement stroked(wvg::Geometry geometry, wvg::LineWidth width = wvg::LineWidth::Thick,
                               wvg::LineType type = wvg::LineType::Solid) {
    return {wvg::Shape{std::move(geometry), {type, width}}};
}

inline wvg::Rectangle square(double x, double y, double side = 10) {
    return {{x, y}, side, side};
}

inline wvg::WvgElement animated(wvg::WvgElement element, const wvg::ElementAnimation& animation) {
    element.animations.push_back(animation);
    return element;
}

/// 100 by 100.
inline wvg::WvgDrawing makeDrawing(std::vector<wvg::WvgElement> elements) {
    return {.pages = {{std::move(elements)}}};
}

inline wvg::WvgDrawing corpusDrawing(const std::string& name) {
    return wvg::readDrawing(asBytes(contentsOf(sharedPath("corpus/wvg/" + name + ".wvg")))).drawing.value();
}

/// The box around what is not white.
inline QRect paintedBounds(const QImage& image) {
    QRect bounds;
    for (int y = 0; y < image.height(); ++y) {
        for (int x = 0; x < image.width(); ++x) {
            if (qGray(image.pixel(x, y)) < 200)
                bounds |= QRect(x, y, 1, 1);
        }
    }
    return bounds;
}

/// A letter for each point: k, w, r, g or b for a pure colour, else a dot.
inline std::string colorsAt(const QImage& image, const QList<QPoint>& points) {
    const std::map<QRgb, char> letters{
        {0xFF000000, 'k'}, {0xFFFFFFFF, 'w'}, {0xFFFF0000, 'r'}, {0xFF00FF00, 'g'}, {0xFF0000FF, 'b'}};
    std::string all;
    for (const QPoint point : points)
        all += letters.contains(image.pixel(point)) ? letters.at(image.pixel(point)) : '.';
    return all;
}

}  // namespace ems::test
