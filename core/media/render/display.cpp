#include "core/media/render/display.h"

#include <QImage>

#include <array>
#include <span>
#include <utility>

namespace ems {

namespace {

constexpr QRgb kLcdInk = 0xFF1C2A1E;
constexpr QRgb kLcdPaper = 0xFFC3D4B0;

int nearestLevel(int value, int bits) {
    const int top = (1 << bits) - 1;
    return (value * top + 127) / 255 * 255 / top;
}

QRgb shownAs(Display display, QRgb colour) {
    if (display == Display::Mono)
        return qGray(colour) < 160 ? kLcdInk : kLcdPaper;
    constexpr std::array<std::array<int, 3>, 5> kBits{{{}, {3, 3, 2}, {4, 4, 4}, {5, 6, 5}, {8, 8, 8}}};
    const auto [red, green, blue] = kBits[std::to_underlying(display)];
    return qRgb(nearestLevel(qRed(colour), red), nearestLevel(qGreen(colour), green),
                nearestLevel(qBlue(colour), blue));
}

}  // namespace

void reduceTo(Display display, QImage& image) {
    // Neighbours are nearly always alike.
    std::pair last(qRgb(255, 255, 255), shownAs(display, qRgb(255, 255, 255)));
    for (int y = 0; y < image.height(); ++y) {
        for (QRgb& pixel : std::span(reinterpret_cast<QRgb*>(image.scanLine(y)), image.width())) {
            if (pixel != last.first)
                last = {pixel, shownAs(display, pixel)};
            pixel = last.second;
        }
    }
}

}  // namespace ems
