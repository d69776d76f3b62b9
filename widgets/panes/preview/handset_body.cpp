#include "widgets/panes/preview/handset_body.h"

#include "core/media/render/icons.h"
#include "widgets/common/cached_painting.h"

#include <QPainter>

#include <array>
#include <utility>

namespace ems::ui {

namespace {

constexpr int kBezel = 12;
constexpr int kTopBezel = 22;
constexpr int kStatusLineHeight = 20;

constexpr int kOfferLineHeight = 19;
constexpr QMargins kNoticeMargins(7, 4, 7, 4);
constexpr QRgb kFlashColor = 0x1D4ED8;

QFont statusFont() {
    QFont font;
    font.setPixelSize(11);
    return font;
}

/// Returns the x just after the last indicator.
int paintIndicators(QPainter& painter, QRect available, std::span<const WaitingIndicator> indicators) {
    constexpr std::array kIcons{"voicemail", "fax", "letter", "note"};
    const QColor foreground(0xB4, 0x23, 0x18);
    painter.setPen(foreground);
    for (const WaitingIndicator& indicator : indicators) {
        if (!indicator.active || available.width() < 40)
            continue;
        const QString count = indicator.count ? QString::number(*indicator.count) : QString();
        paintIcon(painter, QLatin1String(kIcons[std::to_underlying(indicator.kind)]),
                  QRect(available.topLeft(), QSize(16, available.height())), foreground);
        painter.drawText(available.adjusted(18, 0, 0, 0), Qt::AlignVCenter, count);
        available.setLeft(available.left() + 23 + painter.fontMetrics().horizontalAdvance(count));
    }
    return available.left();
}

void paintStatusLine(QPainter& painter, const QRect& line, const QString& title,
                     std::span<const WaitingIndicator> indicators) {
    const QColor foreground(0x34, 0x40, 0x54);
    painter.fillRect(line, QColor(0xE4, 0xE9, 0xF2));
    for (int bar = 0; bar < 4; ++bar)
        painter.fillRect(QRectF(line.left() + 7 + 4 * bar, line.bottom() - 7 - 2 * bar, 2.5, 3 + 2 * bar),
                         foreground);
    const QRectF battery(line.right() - 24.5, line.top() + 5.5, 16, 9);
    painter.setPen(foreground);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(battery, 1.5, 1.5);
    painter.fillRect(battery.adjusted(2, 2, -4, -2), foreground);
    painter.fillRect(QRectF(battery.right() + 1, battery.top() + 3, 1.5, 3), foreground);

    painter.setFont(statusFont());
    QRect available = line.adjusted(30, 0, -30, 0);
    available.setLeft(paintIndicators(painter, available, indicators));
    painter.setPen(foreground);
    painter.drawText(available, Qt::AlignCenter | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(title, Qt::ElideRight, available.width()));
}

}  // namespace

int HandsetBody::widthFor(int screenWidth) {
    return screenWidth + 2 * kBezel;
}

QRect HandsetBody::displayRect() const {
    return outline.adjusted(kBezel, kTopBezel, -kBezel, -kBezel);
}

QRect HandsetBody::noticeRect() const {
    QRect band = displayRect().adjusted(0, kStatusLineHeight, 0, 0);
    const int textHeight = notice.isEmpty()
                               ? 0
                               : QFontMetrics(statusFont())
                                         .boundingRect(band - kNoticeMargins, Qt::TextWordWrap, notice)
                                         .height() +
                                     kNoticeMargins.top() + kNoticeMargins.bottom();
    band.setHeight(std::min(textHeight, band.height() * 2 / 3));
    return band;
}

QRect HandsetBody::screen() const {
    return displayRect().adjusted(0, kStatusLineHeight + noticeRect().height(), 0, -offerRect().height());
}

QRect HandsetBody::offerRect() const {
    QRect band = displayRect();
    band.setTop(band.bottom() + 1 - (offer ? 2 * kOfferLineHeight + 2 : 0));
    return band;
}

QRect HandsetBody::keyRect(SoftKeys::Key key) const {
    const QRect band = offerRect();
    return QRect(band.left() + key * band.width() / 2, band.top() + kOfferLineHeight, band.width() / 2,
                 kOfferLineHeight)
        .adjusted(2, 0, -2, 0);
}

void HandsetBody::paintOffer(QPainter& painter, const SoftKeys::Offer& shown) const {
    const QColor dark(0x34, 0x40, 0x54);
    const auto write = [&painter](const QRect& area, const QString& text, const QColor& color) {
        painter.setPen(color);
        painter.drawText(area, Qt::AlignCenter,
                         painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
    };
    painter.fillRect(offerRect(), QColor(0xE4, 0xE9, 0xF2));
    write({offerRect().topLeft(), QSize(offerRect().width(), kOfferLineHeight)}, shown.text, Qt::black);
    for (const SoftKeys::Key key : {SoftKeys::Left, SoftKeys::Right}) {
        if (shown.keys[key].isEmpty())
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(dark);
        painter.drawRoundedRect(keyRect(key), 3, 3);
        write(keyRect(key), shown.keys[key], Qt::white);
    }
}

void HandsetBody::paintOverMessage(QPainter& painter) const {
    if (disposition == HandsetBehavior::Disposition::Flash) {
        painter.setPen(QPen(QColor::fromRgb(kFlashColor), 6, Qt::SolidLine, Qt::SquareCap, Qt::MiterJoin));
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(QRectF(screen()));
    } else if (disposition != HandsetBehavior::Disposition::Stored) {
        painter.fillRect(screen(), QColor(0xE4, 0xE9, 0xF2, 170));
    }
}

void HandsetBody::paint(QPainter& painter) const {
    paintCached(painter, outline, QStringLiteral("handset %1 %2").arg(int{led}).arg(int{backlight}),
                [this](QPainter& casePainter) {
                    casePainter.translate(-outline.topLeft());
                    paintCase(casePainter);
                });
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    paintStatusLine(painter, {displayRect().topLeft(), QSize(displayRect().width(), kStatusLineHeight)},
                    title, indicators);
    const bool flash = disposition == HandsetBehavior::Disposition::Flash;
    painter.fillRect(noticeRect(), flash ? QColor::fromRgb(kFlashColor) : QColor(0xFE, 0xF3, 0xC7));
    painter.setPen(flash ? QColor(Qt::white) : QColor(0x4A, 0x33, 0x00));
    painter.drawText(noticeRect() - kNoticeMargins, Qt::TextWordWrap, notice);
    if (offer)
        paintOffer(painter, *offer);
    painter.restore();
}

void HandsetBody::paintCase(QPainter& painter) const {
    QLinearGradient caseGradient(outline.topLeft(), outline.bottomRight());
    caseGradient.setColorAt(0, QColor(0x46, 0x50, 0x63));
    caseGradient.setColorAt(1, QColor(0x1D, 0x23, 0x2F));
    painter.setPen(QColor(0x6B, 0x76, 0x8C));
    painter.setBrush(caseGradient);
    painter.drawRoundedRect(QRectF(outline).adjusted(0.5, 0.5, -0.5, -0.5), 20, 20);

    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0x11, 0x15, 0x1D));
    painter.drawRoundedRect(QRectF(outline.center().x() - 24, outline.top() + 9, 48, 5), 2.5, 2.5);
    const QPointF ledCenter(outline.right() - 34, outline.top() + 11.5);
    if (led) {
        painter.setBrush(QColor(0x4A, 0xFF, 0x7A, 90));
        painter.drawEllipse(ledCenter, 8, 8);
    }
    painter.setBrush(led ? QColor(0x6B, 0xFF, 0x95) : QColor(0x1F, 0x3A, 0x2A));
    painter.drawEllipse(ledCenter, 3.5, 3.5);

    const QRect displayRect = this->displayRect();
    painter.setBrush(backlight ? QColor(0x7D, 0xE3, 0xFF) : QColor(0x11, 0x15, 0x1D));
    const int rim = backlight ? 6 : 2;
    painter.drawRoundedRect(displayRect.adjusted(-rim, -rim, rim, rim), rim + 1, rim + 1);
    painter.fillRect(displayRect, backlight ? QColor(0xDD, 0xF8, 0xFF) : QColor(Qt::white));
}

}  // namespace ems::ui
