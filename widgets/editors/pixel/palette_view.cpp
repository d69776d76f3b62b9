#include "widgets/editors/pixel/palette_view.h"

#include <QKeyEvent>
#include <QPainter>

namespace ems::ui::pixel {

namespace {

constexpr int kSwatchSide = 23;
constexpr int kPaletteSide = 8 * kSwatchSide;
constexpr int kInksHeight = 40;
constexpr QRect kFirstInkArea(1, 1, 24, 24);
constexpr QRect kSecondInkArea(15, 9, 24, 24);

Pixel nearestColour(Pixel pixel, Depth from, Depth to) {
    Bitmap dot(1, 1, from);
    dot.set(0, 0, pixel);
    return withDepth(dot, to).at(0, 0);
}

void paintSwatch(QPainter& painter, const QRect& area, const QColor& colour) {
    painter.fillRect(area, Qt::gray);
    painter.fillRect(area - (QMargins() + 1), colour);
}

}  // namespace

PaletteView::PaletteView(Depth depth, QWidget* parent) : QWidget(parent), m_depth(depth) {
    setAccessibleName(tr("Palette"));
    setToolTip(tr("Click for the colour of the left button, right-click for that of the right.\n"
                  "C takes the next colour; X swaps the two."));
    setFocusPolicy(Qt::TabFocus);
    setLayoutDirection(Qt::LeftToRight);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setColours(blackIn(depth), whiteIn(depth));
}

void PaletteView::setDepth(Depth depth) {
    if (depth == m_depth)
        return;
    const Depth old = std::exchange(m_depth, depth);
    const Pixel first = nearestColour(m_first, old, depth);
    // A pale ink that turned white would seem not to draw.
    const bool faded = first == whiteIn(depth) && m_first != whiteIn(old);
    setColours(faded ? blackIn(depth) : first, nearestColour(m_second, old, depth));
    updateGeometry();
}

void PaletteView::setColour(Ink ink, Pixel pixel) {
    setColours(ink == Ink::First ? pixel : m_first, ink == Ink::Second ? pixel : m_second);
}

void PaletteView::swapColours() {
    setColours(m_second, m_first);
}

void PaletteView::stepColour(int steps) {
    setColour(Ink::First, octet((m_first + steps + paletteSize(m_depth)) % paletteSize(m_depth)));
}

QRect PaletteView::swatchOf(Pixel pixel) const {
    if (m_depth == Depth::Color) {
        // A block for each level of red, with green down and blue across.
        const int column = (pixel >> 4 & 1) * 4 + (pixel & 3);
        const int row = (pixel >> 5) * 4 + (pixel >> 2 & 3);
        return {column * kSwatchSide, kInksHeight + row * kSwatchSide, kSwatchSide, kSwatchSide};
    }
    const int side = kPaletteSide / paletteSize(m_depth);
    return {(pixel ^ blackIn(m_depth)) * side, kInksHeight, side, 2 * kSwatchSide};
}

QSize PaletteView::sizeHint() const {
    return {kPaletteSide, swatchOf(whiteIn(m_depth)).bottom() + 1};
}

void PaletteView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintSwatch(painter, kSecondInkArea, rgb(m_second));
    paintSwatch(painter, kFirstInkArea, rgb(m_first));
    painter.drawText(QRect(QPoint(kSecondInkArea.right() + 10, 0), QPoint(width(), kSecondInkArea.bottom())),
                     Qt::AlignVCenter, rgb(m_first).name().toUpper());
    for (int pixel = 0; pixel < paletteSize(m_depth); ++pixel)
        paintSwatch(painter, swatchOf(octet(pixel)) - (QMargins() + 1), rgb(octet(pixel)));

    const QRect chosen = swatchOf(m_first);
    painter.fillRect(chosen, hasFocus() ? palette().highlight() : palette().windowText());
    painter.fillRect(chosen - (QMargins() + 2), palette().window());
    paintSwatch(painter, chosen - (QMargins() + 3), rgb(m_first));
}

void PaletteView::mousePressEvent(QMouseEvent* event) {
    if ((kFirstInkArea | kSecondInkArea).contains(event->pos()))
        swapColours();
    else
        chooseAt(event->button() == Qt::RightButton ? Ink::Second : Ink::First, event->pos());
}

void PaletteView::keyPressEvent(QKeyEvent* event) {
    const QRect from = swatchOf(m_first);
    switch (event->key()) {
    case Qt::Key_Left: chooseAt(Ink::First, from.topLeft() - QPoint(1, 0)); break;
    case Qt::Key_Up: chooseAt(Ink::First, from.topLeft() - QPoint(0, 1)); break;
    case Qt::Key_Right: chooseAt(Ink::First, from.bottomRight() + QPoint(1, 0)); break;
    case Qt::Key_Down: chooseAt(Ink::First, from.bottomRight() + QPoint(0, 1)); break;
    default: event->ignore();
    }
}

void PaletteView::setColours(Pixel first, Pixel second) {
    m_first = first;
    m_second = second;
    setAccessibleDescription(
        tr("First colour %1, second colour %2").arg(rgb(first).name(), rgb(second).name()));
    update();
    Q_EMIT coloursChanged();
}

void PaletteView::chooseAt(Ink ink, QPoint position) {
    for (int pixel = 0; pixel < paletteSize(m_depth); ++pixel)
        if (swatchOf(octet(pixel)).contains(position))
            setColour(ink, octet(pixel));
}

QColor PaletteView::rgb(Pixel pixel) const {
    return QColor::fromRgb(rgbOf(pixel, m_depth));
}

}  // namespace ems::ui::pixel
