#pragma once

#include "widgets/editors/drawing/surface.h"
#include "widgets/editors/glyph/handwriting.h"

#include <QUndoStack>

namespace ems::ui::sketch {

/// Ruled paper to write on, with the history of what is written.
class InkPad : public Surface {
    Q_OBJECT

public:
    explicit InkPad(Handwriting writing, QWidget* parent = nullptr);
    ~InkPad() override;

    const Handwriting& writing() const { return m_writing; }
    QUndoStack& history() { return m_history; }

    void setSpacing(Spacing spacing);
    void clear();
    /// While it is on, the pen takes away the strokes that it touches.
    void setErasing(bool erasing);

    /// Shows how the writing, as it is now, will arrive.
    void showGlyphs(std::vector<Glyph> glyphs);

    QTransform toView() const override;
    QSize sizeHint() const override;

Q_SIGNALS:
    void changed();

protected:
    void pressed(const Pointer& pointer) override;
    void moved(const Pointer& pointer) override;
    void released(const Pointer& pointer) override;
    QPointF stepped(QPoint direction, Qt::KeyboardModifiers keys) override;
    void paintEvent(QPaintEvent* event) override;

private:
    class Rewrite;

    int lines() const { return m_writing.opened ? 1 : 2; }
    QRectF lineAt(double y) const;
    void write(const QString& label, Handwriting writing);
    void eraseAt(QPointF at);
    void paintPaper(QPainter& painter, const QRectF& line) const;

    Handwriting m_writing;
    QUndoStack m_history;
    QPolygonF m_stroke;
    std::vector<Glyph> m_glyphs;
    std::vector<InkStroke> m_arrived;  ///< The strokes that those were made from.
    bool m_erasing = false;
};

}  // namespace ems::ui::sketch
