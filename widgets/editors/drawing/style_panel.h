#pragma once

#include "widgets/common/text_field.h"
#include "widgets/editors/drawing/drawing_canvas.h"
#include "widgets/editors/drawing/drawing_panel.h"

namespace ems::ui::drawing_editor {

/// Edits the line, the fill and other shape properties. A change applies to the selection and to new shapes.
class StylePanel : public DrawingPanel {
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
    void applyTypedText(QString typed);

    /// Whether the selection is one shape of that kind, or the tool will draw one.
    template <typename Kind>
    bool appliesTo(ToolKind tool) const;
    template <typename Kind, typename Value>
    void setMember(Value Kind::* member, Value value, UndoMerge step = UndoMerge::Separate);

    DrawingCanvas& m_canvas;
    TextField* m_text;
};

}  // namespace ems::ui::drawing_editor
