#pragma once

#include "widgets/editors/drawing/courier.h"
#include "widgets/editors/drawing/tool.h"

namespace ems::ui::sketch {

/// What new shapes are drawn with.
struct Kit {
    wvg::Style style{.width = wvg::LineWidth::Medium, .fill = {255, 204, 0}};
    int vertices = 5;
    int vertexAngle = 36;
    bool rounded = false;
    bool snaps = false;
};

/// Shows the drawing as it will arrive, and lets the tools work on it.
class Canvas : public Surface {
    Q_OBJECT

public:
    Canvas(Document& document, const Courier& courier, QWidget* parent = nullptr);

    Document& document() const { return m_document; }
    Kit& kit() { return m_kit; }

    ToolKind tool() const { return m_toolKind; }
    void setTool(ToolKind kind);

    /// Gives up the gesture that is under way, if there is one.
    bool cancelGesture();

    /// Shows the animations at that moment, or with none the page at rest, for editing.
    void showMoment(std::optional<drawing::Moment> moment);
    void showOriginal(bool original);

    QTransform toView() const override;
    double zoom() const { return m_zoom; }
    void zoomBy(int steps);
    void zoomToFit();

    /// With snapping on, to a point of a shape nearby or else to the grid.
    QPointF snapped(QPointF point) const;
    double smallStep() const;
    /// How far an arrow key goes.
    double stepFor(Qt::KeyboardModifiers keys) const;

    /// Drafts a new shape in the kit's style, and makes that an edit.
    void draftShape(const wvg::Geometry& geometry);
    void keepShape();

Q_SIGNALS:
    void toolChanged();
    /// The zoom or the pointer.
    void viewChanged();
    /// The user has turned to editing, so playback should end.
    void touched();
    void textWanted();
    void remarked(const QString& text);

protected:
    void pressed(const Pointer& pointer) override;
    void moved(const Pointer& pointer) override;
    void released(const Pointer& pointer) override;
    QPointF stepped(QPoint direction, Qt::KeyboardModifiers keys) override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    Tool& currentTool() const { return *m_tools[std::to_underlying(m_toolKind)]; }
    bool offerKey(const QKeyEvent& event);
    QRectF picture() const;
    double cell() const;
    void zoomAbout(QPointF viewPoint, double factor);
    void panBy(QPointF pixels);
    void repaintDrawing();

    void paintDrawing(QPainter& painter) const;
    void paintSnapGrid(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;

    Document& m_document;
    const Courier& m_courier;
    Kit m_kit;
    std::vector<std::unique_ptr<Tool>> m_tools;
    ToolKind m_toolKind = ToolKind::Select;
    std::optional<drawing::Moment> m_moment;
    bool m_original = false;
    double m_zoom = 1;  ///< At 1 the picture just fits.
    QPointF m_pan;      ///< From the picture's middle to the view's, in the drawing's units.
    QPointF m_grabbedAt;
    QPixmap m_painted;  ///< The drawing, so that moving the pointer does not paint it again.
};

}  // namespace ems::ui::sketch
