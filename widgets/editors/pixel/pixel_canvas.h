#pragma once

#include "widgets/editors/kit/canvas_zoom.h"
#include "widgets/editors/pixel/pixel_document.h"
#include "widgets/editors/pixel/pixel_gesture.h"

#include <QAbstractScrollArea>
#include <QImage>

namespace ems::ui::pixel {

/// Shows the current frame enlarged, and turns the mouse and the keys into gestures.
class PixelCanvas : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit PixelCanvas(PixelDocument& document, QWidget* parent = nullptr);

    /// `toolName` names the undo steps.
    void setPen(const PixelPen& pen, const QString& toolName);
    void showGrid(bool on);
    void showOnionSkin(bool on);

    int zoom() const { return static_cast<int>(m_zoom.scale()); }
    void zoomBy(int steps);
    void zoomToFit() { m_zoom.fit(); }

    /// In the viewport.
    QRect areaOf(const QRect& pixels) const;
    /// The top left pixel in view.
    QPoint firstVisiblePixel() const;
    /// Where the cursor is, and the size of what is being drawn or is selected.
    QString position() const;

    /// Cancels the gesture, or else clears the selection. Returns false if there was neither.
    bool cancelGestureOrSelection();

    /// Takes the focus, with the cursor where the text of the text tool shows.
    void focusOnText();

Q_SIGNALS:
    /// The receiver makes the edit, which may take long.
    void drawnOnAllFrames(const QString& toolName, const ems::ui::pixel::PixelGesture& gesture);
    void textPlaced();
    void colorPicked(ems::ui::pixel::ColorSlot colorSlot, ems::Pixel pixel);
    void viewChanged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    const PixelState& shownState() const { return m_gesture ? m_gesture->draft() : m_document.state(); }
    QPoint pixelAt(QPointF position) const;
    void syncWithDocument();
    void render();
    void showZoom();
    void paintGrid(QPainter& painter, const QRect& pixels) const;
    void paintGuides(QPainter& painter) const;
    void paintPreview(QPainter& painter) const;

    /// Where the keys start from. A text that is not pointed at stays in the middle.
    QPoint cursorInPicture() const;
    void begin(ColorSlot colorSlot, Qt::MouseButton button, Qt::KeyboardModifiers modifiers);
    void moveCursorTo(QPoint pixel, Qt::KeyboardModifiers modifiers);
    void pickColor();
    void finish();
    void pressArrow(QPoint direction, Qt::KeyboardModifiers modifiers);
    void pressSpace(Qt::KeyboardModifiers modifiers);
    /// Returns false if there was nothing to end, drop or place.
    bool pressEnter();

    PixelDocument& m_document;
    PixelPen m_pen;
    QString m_toolName;
    std::optional<PixelGesture> m_gesture;
    Qt::MouseButton m_button = Qt::NoButton;  ///< Of the gesture; none for the keyboard.
    QPoint m_cursor;
    bool m_cursorShown = false;
    Qt::KeyboardModifiers m_modifiers;
    QImage m_image;
    CanvasZoom m_zoom;
    bool m_grid = true;
    bool m_onionSkin = false;
};

}  // namespace ems::ui::pixel
