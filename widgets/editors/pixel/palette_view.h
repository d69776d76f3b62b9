#pragma once

#include "widgets/editors/pixel/pixel_gesture.h"

#include <QWidget>

namespace ems::ui::pixel {

/// The colours of a depth, and the two that are drawn with.
class PaletteView : public QWidget {
    Q_OBJECT

public:
    explicit PaletteView(Depth depth, QWidget* parent = nullptr);

    /// The two drawing colours become the nearest colours of the new depth.
    void setDepth(Depth depth);

    Pixel color(ColorSlot colorSlot) const { return colorSlot == ColorSlot::First ? m_first : m_second; }
    void setColor(ColorSlot colorSlot, Pixel pixel);
    void swapColors();
    void stepColor(int steps);

    QRect swatchOf(Pixel pixel) const;
    QSize sizeHint() const override;

Q_SIGNALS:
    void colorsChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setColors(Pixel first, Pixel second);
    void chooseAt(ColorSlot colorSlot, QPoint position);
    int indexOf(Pixel pixel) const;
    QColor rgb(Pixel pixel) const;

    Depth m_depth;
    std::vector<Pixel> m_order;
    Pixel m_first = 0;
    Pixel m_second = 0;
};

}  // namespace ems::ui::pixel
