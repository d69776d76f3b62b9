#pragma once

#include "widgets/editors/drawing/drawing_panel.h"

namespace ems::ui::drawing_editor {

/// The position, size, alignment and repetition of the selection.
class LayoutPanel : public DrawingPanel {
    Q_OBJECT

public:
    /// `aligning` and `spacing` each become a row of buttons.
    LayoutPanel(DrawingDocument& document, const QList<QAction*>& aligning, const QList<QAction*>& spacing,
                QWidget* parent = nullptr);

    void editPosition();
    void editRepetition();

private:
    void addPosition();
    void addSize();
    void addButtons(const QList<QAction*>& actions);
    void addRepetition();

    /// Shows a length of the drawing in per cent of the picture's height.
    QDoubleSpinBox* makeLengthBox(const QString& name, double minimum, const ValueBinding<double>& length);
    void setBounds(const QString& step, const QRectF& bounds);

    QDoubleSpinBox* m_left = nullptr;
    QDoubleSpinBox* m_columns = nullptr;
    bool m_keepsProportions = true;
};

}  // namespace ems::ui::drawing_editor
