#pragma once

#include <QWidget>

#include <functional>
#include <optional>

namespace ems::ui {

/// How a picture is scaled and scrolled in its view. Ctrl+wheel zooms; the wheel and the middle button
/// scroll.
class CanvasZoom : public QObject {
    Q_OBJECT

public:
    /// Pixels are enlarged by whole numbers only.
    enum class Scales : std::uint8_t { Whole, Any };

    /// `margin` is the room to leave around the picture.
    CanvasZoom(QWidget& view, std::function<QSizeF()> pictureSize, Scales scales, int margin);

    double scale() const { return m_scale.value_or(fittingScale()); }
    double fittingScale() const;
    /// Where the picture's top left corner is in the view.
    QPoint origin() const;
    /// From 0 to maxScroll().
    QPoint scroll() const;
    QPoint maxScroll() const;

    /// The part of the picture at `anchor` in the view stays there.
    void zoomBy(int steps, QPointF anchor);
    /// Fits the picture to the view, and keeps it fitted until the next zoomBy().
    void fit();
    void scrollTo(QPoint position);
    /// Scrolls just enough to make `area` visible.
    void reveal(const QRect& area);

Q_SIGNALS:
    void changed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QPoint spareRoom() const;
    double nextScale(bool larger) const;
    void turnWheel(const QWheelEvent& wheel);

    QWidget& m_view;
    std::function<QSizeF()> m_pictureSize;
    Scales m_scales;
    int m_margin;
    std::optional<double> m_scale;
    QPoint m_scroll;
    QPoint m_dragFrom;
    int m_wheelAngle = 0;
};

}  // namespace ems::ui
