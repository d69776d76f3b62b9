#include "widgets/common/colors.h"

#include "core/media/render/icons.h"

#include <QPainter>

#include <array>
#include <cmath>
#include <utility>

namespace ems::ui {

QColor blend(const QColor& base, const QColor& tint, double fraction) {
    const auto mixed = [fraction](int from, int to) { return qRound(std::lerp(from, to, fraction)); };
    return {mixed(base.red(), tint.red()), mixed(base.green(), tint.green()),
            mixed(base.blue(), tint.blue())};
}

QColor secondaryTextColor(const QPalette& palette) {
    return blend(palette.base().color(), palette.text().color(), 0.68);
}

QColor colorOf(Severity severity) {
    constexpr std::array<QRgb, 3> kColors{0x2E86DE, 0xD98200, 0xE5484D};
    return QColor::fromRgb(kColors[std::to_underlying(severity)]);
}

QPixmap severityIcon(Severity severity, int side, double pixelRatio) {
    constexpr std::array kIcons{"note", "warning", "error"};
    QPixmap pixmap(QSize(side, side) * pixelRatio);
    pixmap.setDevicePixelRatio(pixelRatio);
    pixmap.fill(Qt::transparent);
    QPainter painter(&pixmap);
    paintIcon(painter, QLatin1String(kIcons[std::to_underlying(severity)]), QRectF(0, 0, side, side),
              colorOf(severity));
    return pixmap;
}

}  // namespace ems::ui
