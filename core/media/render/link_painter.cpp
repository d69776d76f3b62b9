#include "core/media/render/link_painter.h"

#include "core/media/render/text_look.h"

#include <QPainter>

#include <cmath>

namespace ems {

namespace {

constexpr QRectF kLinkRoom(0, 0, 148, 10'000);
constexpr int kLinkFlags = Qt::TextWordWrap | Qt::TextDontClip;

QFont linkFont(const TextStyle& around) {
    QFont font = screenFont(around);
    font.setUnderline(true);
    return font;
}

QString wordsOfLink(const Link& link) {
    return QString::fromStdU16String(link.title.empty() ? link.url : link.title);
}

/// A word that is wider than the screen, as a URL often is, breaks anywhere.
int wrappingOf(const QFontMetricsF& metrics, const QString& words) {
    const bool fits = metrics.boundingRect(kLinkRoom, kLinkFlags, words).width() <= kLinkRoom.width();
    return fits ? kLinkFlags : Qt::TextWrapAnywhere | Qt::TextDontClip;
}

}  // namespace

QSizeF linkSize(const Link& link, const TextStyle& around) {
    const QFontMetricsF metrics(linkFont(around));
    const QString words = wordsOfLink(link);
    return metrics.boundingRect(kLinkRoom, wrappingOf(metrics, words), words)
        .size()
        .expandedTo({4, std::ceil(metrics.height())});
}

void paintLink(QPainter& painter, const Link& link, const QRectF& box, const TextStyle& around) {
    const QFont font = linkFont(around);
    const QString words = wordsOfLink(link);
    const double zoom = box.width() / linkSize(link, around).width();
    painter.translate(box.topLeft());
    painter.scale(zoom, zoom);
    painter.setFont(font);
    painter.setPen(QColor(0x17, 0x4F, 0xD1));
    painter.drawText(kLinkRoom, wrappingOf(QFontMetricsF(font), words) | Qt::AlignLeft | Qt::AlignAbsolute,
                     words);
}

}  // namespace ems
