#include "widgets/preview/handset_body.h"

#include <QPainter>

namespace ems::ui {

namespace {

constexpr int kBezel = 12;
constexpr int kForehead = 22;
constexpr int kStatusLine = 20;

void paintStatusLine(QPainter& painter, const QRect& line, const QString& title) {
    const QColor ink(0x34, 0x40, 0x54);
    painter.fillRect(line, QColor(0xE4, 0xE9, 0xF2));
    for (int bar = 0; bar < 4; ++bar)
        painter.fillRect(QRectF(line.left() + 7 + 4 * bar, line.bottom() - 7 - 2 * bar, 2.5, 3 + 2 * bar),
                         ink);
    const QRectF battery(line.right() - 24.5, line.top() + 5.5, 16, 9);
    painter.setPen(ink);
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(battery, 1.5, 1.5);
    painter.fillRect(battery.adjusted(2, 2, -4, -2), ink);
    painter.fillRect(QRectF(battery.right() + 1, battery.top() + 3, 1.5, 3), ink);

    QFont font = painter.font();
    font.setPixelSize(11);
    painter.setFont(font);
    const QRect room = line.adjusted(30, 0, -30, 0);
    painter.drawText(room, Qt::AlignCenter | Qt::TextSingleLine,
                     QFontMetrics(font).elidedText(title, Qt::ElideRight, room.width()));
}

}  // namespace

int HandsetBody::widthFor(int screenWidth) {
    return screenWidth + 2 * kBezel;
}

QRect HandsetBody::screen() const {
    return outline.adjusted(kBezel, kForehead + kStatusLine, -kBezel, -kBezel);
}

void HandsetBody::paint(QPainter& painter) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    QLinearGradient shell(outline.topLeft(), outline.bottomRight());
    shell.setColorAt(0, QColor(0x46, 0x50, 0x63));
    shell.setColorAt(1, QColor(0x1D, 0x23, 0x2F));
    painter.setPen(QColor(0x6B, 0x76, 0x8C));
    painter.setBrush(shell);
    painter.drawRoundedRect(QRectF(outline).adjusted(0.5, 0.5, -0.5, -0.5), 20, 20);

    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0x11, 0x15, 0x1D));
    painter.drawRoundedRect(QRectF(outline.center().x() - 24, outline.top() + 9, 48, 5), 2.5, 2.5);
    const QPointF lamp(outline.right() - 34, outline.top() + 11.5);
    if (led) {
        painter.setBrush(QColor(0x4A, 0xFF, 0x7A, 90));
        painter.drawEllipse(lamp, 8, 8);
    }
    painter.setBrush(led ? QColor(0x6B, 0xFF, 0x95) : QColor(0x1F, 0x3A, 0x2A));
    painter.drawEllipse(lamp, 3.5, 3.5);

    const QRect glass = screen().adjusted(0, -kStatusLine, 0, 0);
    painter.setBrush(backlight ? QColor(0x7D, 0xE3, 0xFF) : QColor(0x11, 0x15, 0x1D));
    const int rim = backlight ? 6 : 2;
    painter.drawRoundedRect(glass.adjusted(-rim, -rim, rim, rim), rim + 1, rim + 1);
    painter.fillRect(glass, backlight ? QColor(0xDD, 0xF8, 0xFF) : QColor(Qt::white));
    paintStatusLine(painter, {glass.topLeft(), QSize(glass.width(), kStatusLine)}, title);
    painter.restore();
}

}  // namespace ems::ui
