#pragma once

#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/drawing/property_form.h"

class QPlainTextEdit;

namespace ems::ui::drawing_editor {

/// Edits the line, the fill and other shape properties. A change applies to the selection and to new shapes.
class StylePanel : public PropertyForm {
    Q_OBJECT

public:
    explicit StylePanel(DrawingCanvas& canvas, QWidget* parent = nullptr);

    /// Lets the user type over the selected text.
    void editText();

private:
    void addLineAndFill();
    void addShapeRows();
    void addText();

    QString selectionTitle() const;
    wvg::ShapeStyle shownStyle() const;
    void applyStyle(const wvg::StyleOverride& change);
    void applyTypedText();

    /// Whether the selection is one shape of that kind, or the tool will draw one.
    template <typename Kind>
    bool appliesTo(ToolKind tool) const;
    template <typename Kind, typename Value>
    void setMember(Value Kind::* member, Value value,
                   DrawingDocument::UndoMerge step = DrawingDocument::UndoMerge::Separate);

    DrawingCanvas& m_canvas;
    QPlainTextEdit* m_text;
};

}  // namespace ems::ui::drawing_editor
