#pragma once

#include "widgets/editors/pixel/gesture.h"

#include <QWidget>

namespace ems::ui::pixel {

/// The colours of a depth, and the two that are drawn with.
class PaletteView : public QWidget {
    Q_OBJECT

public:
    explicit PaletteView(Depth depth, QWidget* parent = nullptr);

    /// The inks become the nearest colours of the new depth.
    void setDepth(Depth depth);

    Pixel colour(Ink ink) const { return ink == Ink::First ? m_first : m_second; }
    void setColour(Ink ink, Pixel pixel);
    void swapColours();
    void stepColour(int steps);

    QRect swatchOf(Pixel pixel) const;
    QSize sizeHint() const override;

Q_SIGNALS:
    void coloursChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void setColours(Pixel first, Pixel second);
    void chooseAt(Ink ink, QPoint position);
    QColor rgb(Pixel pixel) const;

    Depth m_depth;
    Pixel m_first = 0;
    Pixel m_second = 0;
};

}  // namespace ems::ui::pixel
