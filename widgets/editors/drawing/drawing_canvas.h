#pragma once

#include "widgets/editors/drawing/background_encoder.h"
#include "widgets/editors/drawing/drawing_tool.h"
#include "widgets/editors/kit/canvas_zoom.h"

namespace ems::ui::drawing_editor {

/// The style and options with which new shapes are drawn.
struct ToolSettings {
    wvg::ShapeStyle style{.width = wvg::LineWidth::Medium, .fill = {255, 204, 0}};
    int vertices = 5;
    int vertexAngle = 36;
    bool rounded = false;
    bool snapEnabled = false;
};

/// Shows the drawing as it will look after encoding, and passes input to the tools.
class DrawingCanvas : public DrawingSurface {
    Q_OBJECT

public:
    DrawingCanvas(DrawingDocument& document, const BackgroundEncoder& encoder, QWidget* parent = nullptr);

    DrawingDocument& document() const { return m_document; }
    ToolSettings& toolSettings() { return m_toolSettings; }

    ToolKind tool() const { return m_toolKind; }
    void setTool(ToolKind kind);

    /// Cancels the current gesture. Returns whether there was one.
    bool cancelGesture();

    /// Opens the selected group or array, or says why it cannot.
    void enterSelectedGroup();

    /// Shows the animations at `moment`. With no moment, shows the page without animation, for editing.
    void showAnimationAt(std::optional<drawing::PlaybackPosition> moment);
    void showOriginal(bool original);

    QTransform toView() const override;
    /// At 1 the picture just fits.
    double zoom() const { return m_zoom.scale() / m_zoom.fittingScale(); }
    void zoomBy(int steps);
    void zoomToFit() { m_zoom.fit(); }

    /// With snapping on, to a point of a shape nearby or else to the grid.
    QPointF snapped(QPointF point) const;
    double smallStep() const;
    /// How far an arrow key goes.
    double stepFor(Qt::KeyboardModifiers keys) const;

    /// Shows a new shape with the current tool settings as a draft; commitShape() makes it an edit.
    void draftShape(const wvg::Geometry& geometry);
    void commitShape();

Q_SIGNALS:
    void toolChanged();
    /// The zoom has changed or the pointer has moved.
    void viewChanged();
    /// The user has started to edit, so playback should stop.
    void editingStarted();
    void textEditRequested();
    void statusMessage(const QString& text);

protected:
    void pointerPressed(const PointerState& pointer) override;
    void pointerMoved(const PointerState& pointer) override;
    void pointerReleased(const PointerState& pointer) override;
    QPointF positionAfterArrowKey(QPoint direction, Qt::KeyboardModifiers keys) override;

    bool event(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    DrawingTool& currentTool() const { return *m_tools[std::to_underlying(m_toolKind)]; }
    bool forwardKeyToTool(const QKeyEvent& event);
    QRectF pictureBounds() const;
    double snapCellSize() const;
    void repaintDrawing();

    void paintDrawing(QPainter& painter) const;
    void paintVeil(QPainter& painter, const wvg::WvgDrawing& shown) const;
    void paintOpenGroupLabel(QPainter& painter) const;
    void paintSnapGrid(QPainter& painter) const;
    void paintSelection(QPainter& painter) const;

    DrawingDocument& m_document;
    const BackgroundEncoder& m_encoder;
    ToolSettings m_toolSettings;
    std::vector<std::unique_ptr<DrawingTool>> m_tools;
    ToolKind m_toolKind = ToolKind::Select;
    std::optional<drawing::PlaybackPosition> m_moment;
    bool m_original = false;
    CanvasZoom m_zoom;
    QPixmap m_cachedPixmap;  ///< The drawing, so that moving the pointer does not paint it again.
};

}  // namespace ems::ui::drawing_editor
