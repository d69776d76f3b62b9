#include "core/media/render/display.h"

#include "core/media/imaging/image.h"

#include <QPainter>

#include <array>
#include <utility>

namespace ems {

namespace {

constexpr QRgb kLcdForeground = 0xFF1C2A1E;
constexpr QRgb kLcdBackground = 0xFFC3D4B0;

int nearestLevel(int value, int bits) {
    const int top = (1 << bits) - 1;
    return (value * top + 127) / 255 * 255 / top;
}

QRgb shownAs(DisplayColorDepth display, QRgb color) {
    if (display == DisplayColorDepth::Mono)
        return qGray(color) < 160 ? kLcdForeground : kLcdBackground;
    constexpr std::array<std::array<int, 3>, 5> kBits{{{}, {3, 3, 2}, {4, 4, 4}, {5, 6, 5}, {8, 8, 8}}};
    const auto [red, green, blue] = kBits[std::to_underlying(display)];
    return qRgb(nearestLevel(qRed(color), red), nearestLevel(qGreen(color), green),
                nearestLevel(qBlue(color), blue));
}

}  // namespace

void reduceTo(DisplayColorDepth display, QImage& image) {
    // Neighbouring pixels are nearly always equal, so the last result is cached.
    std::pair last(qRgb(255, 255, 255), shownAs(display, qRgb(255, 255, 255)));
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb& pixel : imaging::writableRowOf(image, y)) {
            if (pixel != last.first)
                last = {pixel, shownAs(display, pixel)};
            pixel = last.second;
        }
    }
}

void paintOnDisplay(QPainter& painter, const ScreenLayout& layout, const QRectF& area, ObjectMoment moment,
                    DisplayColorDepth display) {
    const double scale = painter.transform().m11() * painter.device()->devicePixelRatio();
    QImage image((area.size() * scale).toSize(), QImage::Format_RGB32);
    if (image.isNull())
        return;
    image.fill(Qt::white);
    QPainter onImage(&image);
    onImage.scale(scale, scale);
    onImage.translate(-area.topLeft());
    layout.paint(onImage, area, moment);
    onImage.end();
    reduceTo(display, image);
    painter.drawImage(area, image);
}

void paintScrollIndicator(QPainter& painter, const QRect& screen, const ScreenLayout& layout,
                          const QRectF& area) {
    if (area.height() >= layout.height())
        return;
    const double length = std::max(8.0, screen.height() * area.height() / layout.height());
    const double top = (screen.height() - length) * area.top() / (layout.height() - area.height());
    painter.fillRect(QRectF(screen.right() - 2, screen.top(), 3, screen.height()), QColor(0, 0, 0, 25));
    painter.fillRect(QRectF(screen.right() - 2, screen.top() + top, 3, length),
                     QColor(0x34, 0x40, 0x54, 200));
}

}  // namespace ems
