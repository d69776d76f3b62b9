// Compares a drawing with what rsvg-convert makes of an SVG file.
#pragma once

#include "core/media/vector/painting/paint.h"

#include <QProcess>
#include <QStandardPaths>

#include <algorithm>
#include <array>

namespace ems::test {

constexpr int kOverlapWidth = 256;

/// Of Debian's bootstrap-icons and adwaita-icon-theme. Debian 13 has moved the second.
inline std::array<const char*, 2> iconFolders() {
    const char* moved = "/usr/share/icons/Adwaita/symbolic/actions";
    return {"/usr/share/bootstrap-icons/svg",
            std::filesystem::exists(moved) ? moved : "/usr/share/icons/Adwaita/scalable/actions"};
}

inline bool haveRsvg() {
    return !QStandardPaths::findExecutable(QStringLiteral("rsvg-convert")).isEmpty();
}

/// On white.
inline QImage rsvgImage(const QByteArray& svg, int width = kOverlapWidth) {
    QProcess rsvg;
    rsvg.start(QStringLiteral("rsvg-convert"), {u"-b"_qs, u"white"_qs, u"-w"_qs, QString::number(width)});
    rsvg.write(svg);
    rsvg.closeWriteChannel();
    rsvg.waitForFinished();
    return QImage::fromData(rsvg.readAllStandardOutput()).convertToFormat(QImage::Format_RGB32);
}

inline int contrastOf(QRgb one, QRgb other) {
    return std::max({std::abs(qRed(one) - qRed(other)), std::abs(qGreen(one) - qGreen(other)),
                     std::abs(qBlue(one) - qBlue(other))});
}

struct ImageOverlap {
    double overlap = 0;    ///< Intersection over union of the pixels that are not white.
    double agreement = 0;  ///< The share of that union in which the colours are alike.
};

inline ImageOverlap measureOverlap(const QImage& one, const QImage& other) {
    constexpr int kPaintedThreshold = 12;
    constexpr int kColorThreshold = 64;
    double both = 0;
    double either = 0;
    double alike = 0;
    for (int y = 0; y < std::min(one.height(), other.height()); ++y) {
        for (int x = 0; x < std::min(one.width(), other.width()); ++x) {
            const QRgb first = one.pixel(x, y);
            const QRgb second = other.pixel(x, y);
            const int painted = (contrastOf(first, ~0U) > kPaintedThreshold ? 1 : 0) +
                                (contrastOf(second, ~0U) > kPaintedThreshold ? 1 : 0);
            both += painted == 2 ? 1 : 0;
            either += painted > 0 ? 1 : 0;
            alike += painted > 0 && contrastOf(first, second) < kColorThreshold ? 1 : 0;
        }
    }
    return either > 0 ? ImageOverlap{both / either, alike / either} : ImageOverlap{};
}

inline ImageOverlap measureOverlap(const wvg::WvgDrawing& drawing, const QByteArray& svg) {
    return measureOverlap(drawing::render(drawing, kOverlapWidth).image, rsvgImage(svg));
}

}  // namespace ems::test

#define SKIP_WITHOUT_RSVG()                                                                                  \
    if (!ems::test::haveRsvg())                                                                              \
    GTEST_SKIP() << "rsvg-convert is not installed"
