#include "widgets/editors/pixel/palette_view.h"

#include "core/content/bitmap/palette.h"

#include <QKeyEvent>
#include <QPainter>

namespace ems::ui::pixel {

namespace {

constexpr QSize kSwatch(20, 22);
constexpr int kPaletteWidth = raster::kColorsPerHue * kSwatch.width();
constexpr int kColorSlotsHeight = 40;
constexpr QRect kFirstColorArea(1, 1, 24, 24);
constexpr QRect kSecondColorArea(15, 9, 24, 24);

Pixel nearestColor(Pixel pixel, Depth from, Depth to) {
    Bitmap dot(1, 1, from);
    dot.set(0, 0, pixel);
    return withDepth(dot, to).at(0, 0);
}

void paintSwatch(QPainter& painter, const QRect& area, const QColor& color) {
    painter.fillRect(area, Qt::gray);
    painter.fillRect(area - (QMargins() + 1), color);
}

}  // namespace

PaletteView::PaletteView(Depth depth, QWidget* parent)
    : QWidget(parent), m_depth(depth), m_order(raster::paletteByHue(depth)) {
    setAccessibleName(tr("Palette"));
    setToolTip(tr("Click for the colour of the left button, right-click for that of the right.\n"
                  "C takes the next colour; X swaps the two."));
    setFocusPolicy(Qt::TabFocus);
    setLayoutDirection(Qt::LeftToRight);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setColors(blackPixel(depth), whitePixel(depth));
}

void PaletteView::setDepth(Depth depth) {
    if (depth == m_depth)
        return;
    const Depth old = std::exchange(m_depth, depth);
    m_order = raster::paletteByHue(depth);
    const Pixel first = nearestColor(m_first, old, depth);
    // A pale colour that turned white would seem not to draw.
    const bool faded = first == whitePixel(depth) && m_first != whitePixel(old);
    setColors(faded ? blackPixel(depth) : first, nearestColor(m_second, old, depth));
    updateGeometry();
}

void PaletteView::setColor(ColorSlot colorSlot, Pixel pixel) {
    setColors(colorSlot == ColorSlot::First ? pixel : m_first,
              colorSlot == ColorSlot::Second ? pixel : m_second);
}

void PaletteView::swapColors() {
    setColors(m_second, m_first);
}

void PaletteView::stepColor(int steps) {
    setColor(ColorSlot::First,
             m_order[(indexOf(m_first) + steps + paletteSize(m_depth)) % paletteSize(m_depth)]);
}

/// A row of greys, and below it a row for each hue.
QRect PaletteView::swatchOf(Pixel pixel) const {
    const int grays = std::min(paletteSize(m_depth), raster::kGraysInPalette);
    const int index = indexOf(pixel);
    if (index < grays) {
        const int width = kPaletteWidth / grays;
        return {index * width, kColorSlotsHeight, width,
                (m_depth == Depth::Color ? 1 : 2) * kSwatch.height()};
    }
    const auto [row, column] = std::div(index - grays, raster::kColorsPerHue);
    return {QPoint(column * kSwatch.width(), kColorSlotsHeight + (row + 1) * kSwatch.height()), kSwatch};
}

QSize PaletteView::sizeHint() const {
    return {kPaletteWidth, swatchOf(m_order.back()).bottom() + 1};
}

void PaletteView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintSwatch(painter, kSecondColorArea, rgb(m_second));
    paintSwatch(painter, kFirstColorArea, rgb(m_first));
    painter.drawText(
        QRect(QPoint(kSecondColorArea.right() + 10, 0), QPoint(width(), kSecondColorArea.bottom())),
        Qt::AlignVCenter, rgb(m_first).name().toUpper());
    for (int pixel = 0; pixel < paletteSize(m_depth); ++pixel)
        paintSwatch(painter, swatchOf(octet(pixel)) - (QMargins() + 1), rgb(octet(pixel)));

    const QRect chosen = swatchOf(m_first);
    painter.fillRect(chosen, hasFocus() ? palette().highlight() : palette().windowText());
    painter.fillRect(chosen - (QMargins() + 2), palette().window());
    paintSwatch(painter, chosen - (QMargins() + 3), rgb(m_first));
}

void PaletteView::mousePressEvent(QMouseEvent* event) {
    if ((kFirstColorArea | kSecondColorArea).contains(event->pos()))
        swapColors();
    else
        chooseAt(event->button() == Qt::RightButton ? ColorSlot::Second : ColorSlot::First, event->pos());
}

void PaletteView::keyPressEvent(QKeyEvent* event) {
    const QRect from = swatchOf(m_first);
    switch (event->key()) {
    case Qt::Key_Left: chooseAt(ColorSlot::First, from.topLeft() - QPoint(1, 0)); break;
    case Qt::Key_Up: chooseAt(ColorSlot::First, from.topLeft() - QPoint(0, 1)); break;
    case Qt::Key_Right: chooseAt(ColorSlot::First, from.bottomRight() + QPoint(1, 0)); break;
    case Qt::Key_Down: chooseAt(ColorSlot::First, from.bottomRight() + QPoint(0, 1)); break;
    default: event->ignore();
    }
}

void PaletteView::setColors(Pixel first, Pixel second) {
    m_first = first;
    m_second = second;
    setAccessibleDescription(
        tr("First colour %1, second colour %2").arg(rgb(first).name(), rgb(second).name()));
    update();
    Q_EMIT colorsChanged();
}

void PaletteView::chooseAt(ColorSlot colorSlot, QPoint position) {
    for (int pixel = 0; pixel < paletteSize(m_depth); ++pixel)
        if (swatchOf(octet(pixel)).contains(position))
            setColor(colorSlot, octet(pixel));
}

int PaletteView::indexOf(Pixel pixel) const {
    return static_cast<int>(std::ranges::find(m_order, pixel) - m_order.begin());
}

QColor PaletteView::rgb(Pixel pixel) const {
    return QColor::fromRgb(rgbOf(pixel, m_depth));
}

}  // namespace ems::ui::pixel
