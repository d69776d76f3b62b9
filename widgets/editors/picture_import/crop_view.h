#pragma once

#include "core/media/imaging/source.h"

#include <QWidget>

namespace ems::ui {

/// The first frame of a source, with a rectangle to draw, move and resize by mouse or keyboard.
class CropView : public QWidget {
    Q_OBJECT

public:
    explicit CropView(const imaging::SourceImage& source, QWidget* parent = nullptr);

    QRect crop() const { return m_crop; }
    void setCrop(const QRect& crop);

    /// Where an area of the source shows in this widget.
    QRectF toView(const QRect& area) const;

    QSize minimumSizeHint() const override { return {200, 200}; }

Q_SIGNALS:
    /// Emitted for edits by the user, never by setCrop().
    void cropEdited(const QRect& crop);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    struct Drag {
        QPointF from;
        QRect crop;
        Qt::Edges edges;  ///< All four move the rectangle; none draws a new one.
    };

    double scale() const;
    Qt::Edges edgesAt(QPointF position) const;
    QRect dragged(const Drag& drag, QPointF to) const;
    QRect movedWithin(const QRect& crop, QPoint by) const;
    void edit(const QRect& crop);
    void paintRectangle(QPainter& painter) const;

    QImage m_image;  ///< May be a reduced copy.
    QRect m_whole;
    QRect m_crop;
    QImage m_scaled;  ///< m_image at the size at which it shows.
    std::optional<Drag> m_drag;
};

}  // namespace ems::ui
