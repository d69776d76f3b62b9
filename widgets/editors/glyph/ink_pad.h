#pragma once

#include "widgets/editors/drawing/drawing_surface.h"
#include "widgets/editors/glyph/handwriting.h"
#include "widgets/editors/kit/edit_history.h"

namespace ems::ui::drawing_editor {

/// Ruled paper to write on.
class InkPad : public DrawingSurface {
    Q_OBJECT

public:
    InkPad(Handwriting writing, EditHistory& history);

    const Handwriting& writing() const { return m_writing; }

    void setGrouping(GlyphGrouping grouping);
    void clear();
    /// While it is on, the pen takes away the strokes that it touches.
    void setErasing(bool erasing);

    /// Shows the encoded glyphs for the current writing.
    void showGlyphs(std::vector<Glyph> glyphs);

    QTransform toView() const override;
    QSize sizeHint() const override;

Q_SIGNALS:
    void changed();

protected:
    void pointerPressed(const PointerState& pointer) override;
    void pointerMoved(const PointerState& pointer) override;
    void pointerReleased(const PointerState& pointer) override;
    QPointF positionAfterArrowKey(QPoint direction, Qt::KeyboardModifiers keys) override;
    void paintEvent(QPaintEvent* event) override;

private:
    int lines() const { return m_writing.editedGlyph ? 1 : 2; }
    QRectF lineAt(double y) const;
    void recordEdit(const QString& label, Handwriting writing);
    void eraseAt(QPointF at);
    void paintPaper(QPainter& painter, const QRectF& line) const;

    Handwriting m_writing;
    EditHistory& m_history;
    QPolygonF m_stroke;
    std::vector<Glyph> m_glyphs;
    std::vector<InkStroke> m_encodedStrokes;  ///< The strokes that m_glyphs was made from.
    bool m_erasing = false;
};

}  // namespace ems::ui::drawing_editor
