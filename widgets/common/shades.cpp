#include "widgets/common/shades.h"

#include "core/media/render/icons.h"

#include <QPainter>

#include <array>
#include <cmath>
#include <utility>

namespace ems::ui {

QColor blend(const QColor& base, const QColor& tint, double share) {
    const auto mixed = [share](int from, int to) { return qRound(std::lerp(from, to, share)); };
    return {mixed(base.red(), tint.red()), mixed(base.green(), tint.green()),
            mixed(base.blue(), tint.blue())};
}

QColor quietText(const QPalette& palette) {
    return blend(palette.base().color(), palette.text().color(), 0.68);
}

QColor colourOf(Severity severity) {
    constexpr std::array<QRgb, 3> kColours{0x2E86DE, 0xD98200, 0xE5484D};
    return QColor::fromRgb(kColours[std::to_underlying(severity)]);
}

QPixmap markOf(Severity severity, int side, double pixelRatio) {
    constexpr std::array kIcons{"note", "warning", "error"};
    QPixmap mark(QSize(side, side) * pixelRatio);
    mark.setDevicePixelRatio(pixelRatio);
    mark.fill(Qt::transparent);
    QPainter painter(&mark);
    paintIcon(painter, QLatin1String(kIcons[std::to_underlying(severity)]), QRectF(0, 0, side, side),
              colourOf(severity));
    return mark;
}

}  // namespace ems::ui
