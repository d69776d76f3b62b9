#pragma once

#include "widgets/editors/drawing/canvas.h"
#include "widgets/editors/drawing/form.h"

class QPlainTextEdit;

namespace ems::ui::sketch {

/// Line, fill and what else a shape has. A change goes to the selection and to the shapes drawn from then on.
class StylePanel : public Form {
    Q_OBJECT

public:
    explicit StylePanel(Canvas& canvas, QWidget* parent = nullptr);

    /// Lets the user type over the selected text.
    void editText();

private:
    void addLineAndFill();
    void addShapeRows();
    void addText();

    QString subject() const;
    wvg::Style shownStyle() const;
    void applyStyle(const wvg::Override& change);
    void takeText();

    /// Whether the selection is one shape of that kind, or the tool will draw one.
    template <typename Kind>
    bool concerns(ToolKind tool) const;
    template <typename Kind, typename Value>
    void setMember(Value Kind::* member, Value value, Document::Step step = Document::Step::Separate);

    Canvas& m_canvas;
    QPlainTextEdit* m_text;
};

}  // namespace ems::ui::sketch
