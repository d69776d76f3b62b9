#include "widgets/learn/steps/picture_chart.h"

#include "widgets/common/colors.h"

#include <QPainter>
#include <QPainterPath>
#include <QtMath>

#include <algorithm>
#include <cmath>

namespace ems::ui {

namespace {

constexpr double kWholePictureShare = 0.3;

/// The first of `room` pixels in view. The view moves only in jumps of half its size, so it is easy to
/// follow.
int firstInView(int current, int room, int all) {
    const int jump = std::max(1, room / 2);
    return std::clamp((current - room / 4) / jump * jump, 0, all - room);
}

}  // namespace

QRectF PictureChart::Magnifier::cellOf(int x, int y) const {
    return {origin + QPointF(x - pixels.left(), y - pixels.top()) * side, QSizeF(side, side)};
}

void PictureChart::makeSteps(const MessageSnapshot* snapshot, std::size_t subject) {
    m_steps = snapshot ? std::make_unique<PictureSteps>(*snapshot, subject) : nullptr;
}

PixelPosition PictureChart::currentPixel() const {
    return current() == 0 ? PixelPosition{} : m_steps->pixelsOfStep(current()).front();
}

/// Cells are large enough for their bits, and larger if the whole picture, or a whole row, still fits.
PictureChart::Magnifier PictureChart::magnifier() const {
    const Bitmap& frame = currentFrame();
    const int ruler = fontMetrics().horizontalAdvance(QString::number(frame.height())) + 6;
    const QRectF area = bodyArea().adjusted(ruler, 0, -kWholePictureShare * bodyArea().width(), 0);
    const double least = lineHeight() * (frame.depth() == Depth::Mono   ? 0.8
                                         : frame.depth() == Depth::Gray ? 1.3
                                                                        : 2.7);
    const double fitting = std::min(area.width() / frame.width(), area.height() / frame.height());
    const double rowFitting = area.width() / frame.width();
    double side = std::max(least, 1.2 * lineHeight());
    if (fitting >= least)
        side = std::min(fitting, 5.0 * lineHeight());
    else if (rowFitting >= least)
        side = std::min(side, rowFitting);
    side = std::floor(side);
    const int columns = std::clamp(static_cast<int>(area.width() / side), 1, frame.width());
    const int rows = std::clamp(static_cast<int>(area.height() / side), 1, frame.height());
    const PixelPosition at = currentPixel();
    return {{firstInView(at.x, columns, frame.width()),
             std::clamp(at.y - rows + 2 - (rows < 3 ? 1 : 0), 0, frame.height() - rows), columns, rows},
            area.topLeft(),
            side};
}

QRectF PictureChart::wholeRect() const {
    QRectF area = bodyArea();
    const Magnifier lens = magnifier();
    area.setLeft(lens.cellOf(lens.pixels.right(), 0).right() + lineHeight());
    QRectF fitted = fittedInto(QSizeF(currentFrame().width(), currentFrame().height()), area);
    fitted.moveTop(area.top());
    return fitted;
}

void PictureChart::paintStep(QPainter& painter) const {
    const Magnifier lens = magnifier();
    const int frame = currentPixel().frame;
    paintRulers(painter, lens);
    for (int y = lens.pixels.top(); y <= lens.pixels.bottom(); ++y)
        for (int x = lens.pixels.left(); x <= lens.pixels.right(); ++x)
            paintPixel(painter, lens, {frame, x, y});
    QPainterPath outline;
    for (const PixelPosition& pixel : m_steps->pixelsOfStep(current()))
        if (lens.pixels.contains(pixel.x, pixel.y))
            outline.addRect(lens.cellOf(pixel.x, pixel.y));
    paintMark(painter, outline.simplified(), kStepMarkColor);
    paintWhole(painter, lens);
}

/// Numbers every row and column, or every few where they are narrow.
void PictureChart::paintRulers(QPainter& painter, const Magnifier& lens) const {
    const PixelPosition at = currentPixel();
    const int across =
        lens.side < fontMetrics().horizontalAdvance(QString::number(currentFrame().width())) + 6 ? 4 : 1;
    const int down = lens.side < lineHeight() ? 2 : 1;
    painter.setFont(font());
    painter.setPen(secondaryTextColor(palette()));
    for (int x = lens.pixels.left(); x <= lens.pixels.right(); ++x)
        if (const QRectF cell = lens.cellOf(x, 0); x % across == 0)
            painter.drawText(QRectF(cell.left(), titleArea().top(), lens.side, lineHeight()),
                             Qt::AlignCenter | Qt::TextDontClip, QString::number(x + 1));
    for (int y = lens.pixels.top(); y <= lens.pixels.bottom(); ++y)
        if (y % down == at.y % down)
            painter.drawText(QRectF(0, lens.cellOf(0, y).top(), lens.origin.x() - 5, lens.side),
                             Qt::AlignRight | Qt::AlignVCenter | Qt::TextDontClip, QString::number(y + 1));
}

void PictureChart::paintPixel(QPainter& painter, const Magnifier& lens, const PixelPosition& pixel) const {
    const QRectF cell = lens.cellOf(pixel.x, pixel.y);
    const auto step = m_steps->stepOfPixel(pixel);
    const Bitmap& frame = m_steps->frames()[pixel.frame];
    const bool decoded = step && *step <= current();
    const QColor color = decoded ? QColor::fromRgb(rgbOf(frame.at(pixel.x, pixel.y), frame.depth()))
                                 : pendingPixelColor(palette());
    painter.fillRect(cell, color);
    if (!step)
        painter.fillRect(cell, QBrush(colorOf(Severity::Error), Qt::BDiagPattern));
    painter.setPen(QColor(0x80, 0x80, 0x80, 0x70));
    painter.setBrush(Qt::NoBrush);
    painter.drawRect(cell);
    if (!decoded)
        return;
    QString bits = QString::fromStdString(m_steps->bitsOfPixel(pixel));
    // Red, green and blue stand one below the other.
    if (frame.depth() == Depth::Color)
        bits.insert(4, u'\n').insert(2, u'\n');
    const double share = frame.depth() == Depth::Mono ? 0.8 : frame.depth() == Depth::Gray ? 0.6 : 0.27;
    painter.setFont(fontOfSize(lens.side * share, *step == current()));
    painter.setPen(qGray(color.rgb()) < 120 ? Qt::white : Qt::black);
    painter.drawText(cell, Qt::AlignCenter | Qt::TextDontClip, bits);
}

void PictureChart::paintWhole(QPainter& painter, const Magnifier& lens) const {
    const Bitmap& frame = currentFrame();
    const int number = currentPixel().frame;
    const QRgb pending = pendingPixelColor(palette()).rgb();
    const QRgb lost = colorOf(Severity::Error).rgb();
    QImage image(frame.width(), frame.height(), QImage::Format_RGB32);
    for (int y = 0; y < frame.height(); ++y) {
        for (int x = 0; x < frame.width(); ++x) {
            const auto step = m_steps->stepOfPixel({number, x, y});
            image.setPixel(x, y,
                           !step                ? ((x + y) % 4 == 0 ? lost : pending)
                           : *step <= current() ? 0xFF000000 | rgbOf(frame.at(x, y), frame.depth())
                                                : pending);
        }
    }
    const QRectF whole = wholeRect();
    painter.drawImage(whole, image);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(gridColor());
    painter.drawRect(whole);
    if (const double scale = whole.width() / frame.width(); lens.pixels != image.rect()) {
        QPainterPath inView;
        inView.addRect(
            {whole.topLeft() + QPointF(lens.pixels.topLeft()) * scale, QSizeF(lens.pixels.size()) * scale});
        paintMark(painter, inView, currentColor());
    }
    painter.setFont(font());
    painter.setPen(secondaryTextColor(palette()));
    const std::size_t frames = m_steps->frames().size();
    painter.drawText(QRectF(whole.left(), titleArea().top(), whole.width(), lineHeight()),
                     Qt::AlignCenter | Qt::TextDontClip,
                     frames > 1 ? tr("Frame %1 of %2").arg(number + 1).arg(frames)
                                : QStringLiteral("%1×%2").arg(frame.width()).arg(frame.height()));
}

std::optional<std::size_t> PictureChart::stepAt(QPointF point) const {
    const Magnifier lens = magnifier();
    const QRectF whole = wholeRect();
    const bool inWhole = whole.contains(point);
    const QPointF at = inWhole ? (point - whole.topLeft()) * currentFrame().width() / whole.width()
                               : (point - lens.origin) / lens.side + lens.pixels.topLeft();
    const QPoint pixel(qFloor(at.x()), qFloor(at.y()));
    if (!currentFrame().contains(pixel.x(), pixel.y()) || (!inWhole && !lens.pixels.contains(pixel)))
        return std::nullopt;
    return m_steps->stepOfPixel({currentPixel().frame, pixel.x(), pixel.y()});
}

}  // namespace ems::ui
