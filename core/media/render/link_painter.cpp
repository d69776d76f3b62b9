#include "core/media/render/object_painter.h"
#include "core/media/render/text_format.h"

#include <QPainter>

#include <cmath>

namespace ems {

namespace {

constexpr QRectF kLinkBounds(0, 0, 148, 10'000);
constexpr int kLinkFlags = Qt::TextWordWrap | Qt::TextDontClip;

QFont linkFont(const TextStyle& surroundingStyle) {
    QFont font = screenFont(surroundingStyle);
    font.setUnderline(true);
    return font;
}

QString linkText(const Link& link) {
    return QString::fromStdU16String(link.title.empty() ? link.url : link.title);
}

/// A word that is wider than the screen, as a URL often is, breaks anywhere.
int wrappingOf(const QFontMetricsF& metrics, const QString& words) {
    const bool fits = metrics.boundingRect(kLinkBounds, kLinkFlags, words).width() <= kLinkBounds.width();
    return fits ? kLinkFlags : Qt::TextWrapAnywhere | Qt::TextDontClip;
}

}  // namespace

QSizeF linkSize(const Link& link, const TextStyle& surroundingStyle) {
    const QFontMetricsF metrics(linkFont(surroundingStyle));
    const QString words = linkText(link);
    return metrics.boundingRect(kLinkBounds, wrappingOf(metrics, words), words)
        .size()
        .expandedTo({4, std::ceil(metrics.height())});
}

void paintLink(QPainter& painter, const Link& link, const QRectF& box, const TextStyle& surroundingStyle) {
    const QFont font = linkFont(surroundingStyle);
    const QString words = linkText(link);
    const double zoom = box.width() / linkSize(link, surroundingStyle).width();
    painter.translate(box.topLeft());
    painter.scale(zoom, zoom);
    painter.setFont(font);
    painter.setPen(QColor(0x17, 0x4F, 0xD1));
    painter.drawText(kLinkBounds, wrappingOf(QFontMetricsF(font), words) | Qt::AlignLeft | Qt::AlignAbsolute,
                     words);
}

}  // namespace ems
