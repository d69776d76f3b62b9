#include "core/media/render/scene_art.h"

#include <QPainter>

#include <algorithm>

namespace ems {

namespace {

constexpr QRgb kToneColor = 0x6D4AD8;

}  // namespace

void paintLcd(QPainter& painter, const QRectF& box) {
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(QColor(0xA0, 0xB6, 0x88), 0.5));
    painter.setBrush(QColor(0xCB, 0xDE, 0xB2));
    painter.drawRoundedRect(box, 3, 3);
}

void paintMeters(QPainter& painter, const QRectF& lcd) {
    constexpr int kBars = 4;
    const QColor color(kSceneColor);
    const QRectF room = lcd.adjusted(2, 4, -2, -12);
    const int pitch = static_cast<int>(room.height()) / kBars;
    for (int bar = 0; bar < kBars; ++bar) {
        const int width = bar < 2 ? 3 - bar : 1;
        const double top = room.top() + bar * pitch;
        painter.fillRect(QRectF(room.left(), top, width, pitch - 1), color);
        painter.fillRect(QRectF(room.right() - width, top, width, pitch - 1), color);
    }
    const double foot = room.top() + kBars * pitch + 1;
    // An aerial, and a battery.
    painter.fillRect(QRectF(room.left(), foot, 3, 2), color);
    painter.fillRect(QRectF(room.left() + 1, foot, 1, 6), color);
    painter.fillRect(QRectF(room.right() - 2, foot, 1, 1), color);
    painter.fillRect(QRectF(room.right() - 3, foot + 1, 3, 5), color);
}

void paintPlayButton(QPainter& painter, const QRectF& box, bool playing) {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(kToneColor));
    painter.drawEllipse(box);
    painter.setBrush(Qt::white);
    painter.translate(box.center());
    painter.scale(box.width() / 20, box.height() / 20);
    if (playing) {
        painter.drawRect(QRectF(-4, -4.5, 3, 9));
        painter.drawRect(QRectF(1, -4.5, 3, 9));
    } else {
        painter.drawPolygon(QPolygonF({QPointF(-3, -5), QPointF(5.5, 0), QPointF(-3, 5)}));
    }
    painter.restore();
}

void paintPianoRoll(QPainter& painter, const QRectF& box, std::span<const PianoRollNote> notes) {
    constexpr double kThickness = 2;
    int ticks = 0;
    int lowest = 127;
    int highest = 0;
    for (const PianoRollNote& note : notes) {
        ticks += note.ticks;
        lowest = note.key > 0 ? std::min(lowest, note.key) : lowest;
        highest = std::max(highest, note.key);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(0xF1, 0xED, 0xFD));
    painter.drawRoundedRect(box, 2, 2);
    painter.setBrush(QColor(kToneColor));
    const QRectF room = box.adjusted(3, 2, -3, -2 - kThickness);
    double left = room.left();
    for (const PianoRollNote& note : notes) {
        const double width = room.width() * note.ticks / ticks;
        const double drop = highest > lowest ? 1.0 * (highest - note.key) / (highest - lowest) : 0.5;
        if (note.key > 0)
            painter.drawRect(QRectF(left, room.top() + drop * room.height(), std::max(width - 0.5, width / 2),
                                    kThickness));
        left += width;
    }
}

}  // namespace ems
